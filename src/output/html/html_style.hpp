#pragma once

#include <string_view>

namespace motifgrep {

inline constexpr std::string_view html_style = R"(
:root { color-scheme: light dark; --page: #f3f5f7; --card: #fff; --ink: #1b2733; --faint: #5d6b79;
        --line: #e1e6eb; --bar: #12867f; --dark: #14252f; }
@media (prefers-color-scheme: dark) {
  :root { --page: #10171d; --card: #19232c; --ink: #e4ebf1; --faint: #97a6b4; --line: #2a3742; --bar: #3cc2b6; }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif; }
header { background: var(--dark); color: #fff; padding: 26px 0 58px; }
header > *, main { max-width: 1000px; margin: 0 auto; padding: 0 20px; }
h1 { font-size: 26px; letter-spacing: -.02em; } h1 b { color: #5fdcd0; }
header code { display: block; margin-top: 6px; color: #b9cad6; font-size: 13px; overflow-wrap: anywhere; }
main { margin-top: -36px; padding-bottom: 30px; }
.tiles { display: flex; flex-wrap: wrap; gap: 14px; }
.tiles div, section { background: var(--card); border: 1px solid var(--line); border-radius: 10px; }
.tiles div { flex: auto; padding: 12px 18px; color: var(--faint); }
.tiles b { display: block; color: var(--ink); font-size: 25px; line-height: 1.3; }
section { margin-top: 14px; padding: 16px 20px; overflow-x: auto; }
h2 { margin: 0 0 8px; font-size: 17px; }
p, li { margin: 6px 0 0; color: var(--faint); font-size: 13px; overflow-wrap: anywhere; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th { color: var(--faint); font-size: 12px; font-weight: 600; text-transform: uppercase; letter-spacing: .04em; }
th, td { padding: 5px 0 5px 18px; text-align: right; white-space: nowrap; }
td { border-top: 1px solid var(--line); }
th:first-child, td:first-child { padding-left: 0; text-align: left; white-space: normal; overflow-wrap: anywhere;
                                 min-width: 9em; }
td.bar { width: 34%; } td.bar i { display: block; height: 10px; border-radius: 3px; background: var(--bar); }
figure { margin: 12px 0 0; }
figcaption, .axis { display: flex; justify-content: space-between; gap: 16px; color: var(--faint); font-size: 13px; }
figcaption b { color: var(--ink); font-size: 15px; } figcaption span { overflow-wrap: anywhere; }
.axis { font-size: 12px; }
svg { display: block; width: 100%; height: 84px; margin-top: 4px; border-bottom: 1px solid var(--faint); }
rect { fill: var(--bar); } rect:hover { opacity: .6; }
)";

} // namespace motifgrep
