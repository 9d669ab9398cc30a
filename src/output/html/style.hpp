#pragma once

#include <string_view>

namespace motifgrep::report {

inline constexpr std::string_view style = R"(
:root { color-scheme: light dark; --page: #f3f5f7; --card: #fff; --ink: #1b2733; --faint: #5d6b79;
        --line: #e1e6eb; --bar: #12867f; --dark: #14252f; }
@media (prefers-color-scheme: dark) {
  :root { --page: #10171d; --card: #19232c; --ink: #e4ebf1; --faint: #97a6b4; --line: #2a3742; --bar: #3cc2b6; }
}
.teal { color: var(--bar); } .green { color: #2e9e55; } .blue { color: #3f83dd; } .amber { color: #e5a321; }
.red { color: #df5149; } .violet { color: #9277d6; } .gray { color: #9aa7b3; }
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif; }
header { background: var(--dark); color: #fff; padding: 26px 0 58px; }
header > *, main { max-width: 1120px; margin: 0 auto; padding: 0 20px; }
h1 { font-size: 26px; letter-spacing: -.02em; } h1 b { color: #5fdcd0; }
header code { display: block; margin-top: 6px; color: #b9cad6; font-size: 13px; overflow-wrap: anywhere; }
main { margin-top: -36px; padding-bottom: 30px; }
.tiles { display: flex; flex-wrap: wrap; gap: 14px; }
.tiles div, section { background: var(--card); border: 1px solid var(--line); border-radius: 10px; }
.tiles div { flex: auto; padding: 12px 18px; color: var(--faint); font-size: 14px; }
.tiles b { display: block; color: var(--ink); font-size: 25px; line-height: 1.3; }
section { margin-top: 14px; padding: 16px 20px; }
h2 { margin: 0 0 4px; font-size: 17px; }
h3 { margin: 0; font-size: 15px; overflow-wrap: anywhere; }
small { margin-left: 10px; color: var(--faint); font-size: 13px; font-weight: 400; }
em { margin-left: 4px; color: var(--faint); font-style: normal; font-weight: 400; }
p, ul { margin: 0 0 8px; color: var(--faint); font-size: 13px; overflow-wrap: anywhere; }
ul { margin: 0; padding-left: 18px; }
.names { display: flex; flex-wrap: wrap; gap: 6px; margin-top: 8px; padding: 0; list-style: none; }
.names li { padding: 1px 8px; border-radius: 5px; background: var(--page); color: var(--ink); }

article { margin-top: 10px; padding-top: 10px; border-top: 1px solid var(--line); }
.row, .card { display: flex; flex-wrap: wrap; gap: 0 28px; }
.row > *, .card > * { flex: 1 1 240px; min-width: 0; } .card > :last-child { flex-grow: 7; }
.card > :empty { display: none; }
figure { margin: 10px 0 0; } .card figure { margin-top: 4px; }
figcaption, .axis { display: flex; justify-content: space-between; gap: 0 12px; font-size: 12px; }
figcaption { flex-wrap: wrap; overflow-wrap: anywhere; }
figcaption > :last-child, .axis { color: var(--faint); }
svg { display: block; width: 100%; height: 72px; margin-top: 3px; border-bottom: 1px solid var(--faint); }
.card .chart svg { height: 46px; }
rect { fill: var(--bar); } rect:hover { opacity: .6; }
.reversed svg { transform: scaleX(-1); } .reversed .axis { flex-direction: row-reverse; }
.few { max-width: 420px; } .few .axis { gap: 0; } .few .axis span { flex: 1; text-align: center; }
.spans { position: relative; height: 17px; background: var(--page); } .spans:empty { display: none; }
.spans span { position: absolute; padding: 0 0 0 2px; overflow: hidden; white-space: nowrap;
              border-left: 1px solid var(--faint); color: var(--faint); font-size: 10px; }
.logo { border-color: var(--line); }
.logo text { fill: currentColor; font: bold 10px Arial, Helvetica, sans-serif; text-anchor: middle;
             text-rendering: geometricPrecision; }
.shares { display: flex; gap: 2px; height: 14px; margin: 4px 0; } .card .shares { height: 6px; }
.shares i, .key i { min-width: 2px; border-radius: 3px; background: currentColor; }
.meter { height: 10px; margin: 1px 0 7px; border-radius: 3px; background: var(--page); }
.meter i { display: block; height: 100%; border-radius: 3px; background: currentColor; }
.key { display: flex; flex-wrap: wrap; gap: 0 14px; color: var(--faint); font-size: 12px; }
.key i { display: inline-block; width: 9px; height: 9px; margin-right: 5px; }
.key b { color: var(--ink); font-weight: 600; }

.hits, .heat, .whole, .long { overflow: auto; } .long { max-height: 460px; }
@media print { .long { max-height: none; } article, figure { break-inside: avoid; } * { print-color-adjust: exact; } }
table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
th { position: sticky; top: 0; background: var(--card); color: var(--faint); font-size: 12px; font-weight: 600; }
th, td { padding: 4px 0 4px 18px; text-align: right; white-space: nowrap; }
td { border-top: 1px solid var(--line); }
tr > :first-child { padding-left: 0; text-align: left; white-space: normal; overflow-wrap: anywhere; min-width: 9em; }
td.bar { width: 34%; } td.bar i { display: block; height: 10px; border-radius: 3px; background: var(--bar); }
.hits table { font-size: 13px; } .hits tr > :is(:nth-child(2), :nth-child(n+7)) { text-align: left; }
.genes table { margin-top: 8px; } .genes tr > :nth-child(2) { text-align: left; white-space: normal; }
.genes td.bar { width: 20%; }
.heat table { width: auto; font-size: 12px; }
.heat th { padding: 4px 8px; text-align: center; vertical-align: bottom; }
.wide th span { writing-mode: vertical-rl; transform: rotate(180deg); }
.heat td { padding: 5px 8px; border: 2px solid var(--card); }
.heat td + td { min-width: 50px; text-align: center; background: rgb(30 165 155 / calc(.05 + .75 * var(--heat))); }
)";

} // namespace motifgrep::report
