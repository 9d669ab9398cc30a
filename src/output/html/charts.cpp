#include "output/html/markup.hpp"

#include <fmt/format.h>

#include <cmath>

namespace motifgrep::report {
namespace {

/// Bases have their usual colors, and amino acids those of their chemistry.
std::string_view color_of(char letter, Alphabet alphabet) {
    using Groups = std::array<std::string_view, 5>;
    constexpr Groups colors{"green", "blue", "amber", "red", "violet"};
    constexpr Groups bases{"A", "C", "G", "TU", ""};
    constexpr Groups amino_acids{"GSTYC", "KRH", "AVLIPWFM", "DE", "NQ"};
    for (std::size_t group = 0; group < colors.size(); ++group)
        if ((alphabet == Alphabet::dna ? bases : amino_acids)[group].find(letter) != std::string_view::npos)
            return colors[group];
    return "gray";
}

/// One stack of a logo that is 100 high, with the commonest letter on top.
std::string logo_stack(LogoCounts::Logo const& logo, std::size_t place) {
    std::vector<std::pair<double, char>> shares;
    double entropy = 0;
    for (std::size_t code = 0; code < logo.columns[place].size(); ++code) {
        if (double const share = percent(logo.columns[place][code], logo.hits) / 100; share > 0) {
            shares.emplace_back(share, std::string_view{"ABCDEFGHIJKLMNOPQRSTUVWXYZ*"}[code]);
            entropy -= share * std::log2(share);
        }
    }
    std::sort(shares.begin(), shares.end());
    double const stack = 100 * (1 - entropy / std::log2(logo.alphabet == Alphabet::dna ? 4 : 20));
    constexpr double capital_height = 7.4; // Of the style sheet's font, with the overshoot of round letters.
    double base = 100;
    std::string svg;
    for (auto const& [share, letter] : shares) {
        if (double const height = share * stack; height >= 0.5) {
            svg += fmt::format("<text class={} transform='translate({} {:.1f})scale(1.25 {:.2f})'>{}</text>",
                               color_of(letter, logo.alphabet), 10 * place + 5, base, height / capital_height,
                               letter);
            base -= height;
        }
    }
    return svg;
}

} // namespace

std::string share_bar(std::vector<Share> const& shares) {
    std::uint64_t total = 0;
    for (Share const& share : shares)
        total += share.count;
    if (total == 0)
        return {};
    std::string bar;
    std::string key;
    for (Share const& share : shares) {
        double const width = percent(share.count, total);
        if (share.count != 0)
            bar += fmt::format("<i class={} style='flex:{:.2f}'></i>", share.color, width);
        key += fmt::format("<span><i class={}></i>{}: <b>{}</b> ({:.1f}%)</span>\n", share.color, share.name,
                           number(share.count), width);
    }
    return fmt::format("<div class=shares>{}</div><div class=key>\n{}</div>", bar, key);
}

std::string column_chart(std::string_view caption, Histogram const& histogram, Axis const& axis) {
    std::span<std::uint64_t const> const bins = histogram.bins();
    if (bins.empty())
        return {};
    std::size_t first_bin = 0;
    while (axis.skips_empty_start && first_bin + 1 < bins.size() && bins[first_bin] == 0)
        ++first_bin;
    std::uint64_t const width = histogram.bin_width();
    // A wide bin alone would look like a wide spread.
    constexpr std::size_t margin = 20;
    first_bin = saturating_sub(first_bin, width == 1 ? 0 : margin);
    std::uint64_t const peak = *std::max_element(bins.begin(), bins.end());
    Range const shown{first_bin * width, histogram.length()};

    std::string names;
    for (auto const& [span, name] : axis.spans)
        names += fmt::format("<span style='left:{:.2f}%;width:{:.2f}%'>{}</span>",
                             percent(span.begin, bins.size() * width),
                             percent(span.size(), bins.size() * width), name);
    std::string columns;
    for (std::size_t bin = first_bin; bin < bins.size(); ++bin) {
        if (bins[bin] == 0)
            continue;
        std::string range = number(axis.first + bin * width);
        if (width > 1)
            range += " to " + number(axis.first + std::min((bin + 1) * width, shown.end) - 1);
        double const height = std::max(1.5, percent(bins[bin], peak));
        columns +=
            fmt::format("<rect x='{}.07' y='{:.1f}' width='.86' height='{:.1f}'><title>{}: {}</title></rect>",
                        bin - first_bin, 100 - height, height, range, number(bins[bin]));
    }
    // If there are few columns, each gets a tick. Otherwise only the ends and the middle do.
    constexpr std::size_t most_ticks = 12;
    bool const is_each_named = shown.size() <= most_ticks;
    std::string ticks;
    for (std::string_view const tick : axis.ticks)
        ticks += fmt::format("<span>{}</span>", tick);
    for (std::uint64_t const tick : {shown.begin, (shown.begin + shown.end - 1) / 2, shown.end - 1})
        ticks += is_each_named || !axis.ticks.empty() ? "" : "<span>" + number(axis.first + tick) + "</span>";
    for (std::uint64_t tick = shown.begin; is_each_named && tick < shown.end; ++tick)
        ticks += "<span>" + number(axis.first + tick) + "</span>";

    return figure(
        caption,
        peak == 0 ? "none"
                  : fmt::format("peak {}{}", number(peak), width == 1 ? "" : " per " + number(width)),
        fmt::format("<div class='chart{}{}'><div class=spans>{}</div><svg role=img aria-label=histogram "
                    "viewBox='0 0 {} 100' preserveAspectRatio=none>{}</svg>\n"
                    "<div class=axis>{}</div></div>",
                    axis.is_reversed ? " reversed" : "", is_each_named ? " few" : "", names,
                    bins.size() - first_bin, columns, ticks));
}

std::string sequence_logo(LogoCounts::Logo const& logo) {
    constexpr std::size_t column_pixels = 30;
    std::string stacks;
    for (std::size_t place = 0; place < logo.columns.size(); ++place)
        stacks += logo_stack(logo, place);
    return fmt::format("<svg class=logo role=img aria-label='sequence logo' viewBox='0 0 {} 102' "
                       "preserveAspectRatio=none style='max-width:{}px'>{}</svg>",
                       10 * logo.columns.size(), column_pixels * logo.columns.size(), stacks);
}

} // namespace motifgrep::report
