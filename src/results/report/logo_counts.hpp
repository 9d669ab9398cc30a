#pragma once

#include <motifgrep/options.hpp>

#include <algorithm>
#include <array>
#include <string_view>
#include <vector>

namespace motifgrep::report {

/// The counts behind a sequence logo: how often each letter stands at each position of a pattern's hits. Only
/// hits of one length line up, so each length is counted apart.
class LogoCounts {
public:
    static constexpr std::size_t most_columns = 40;
    /// The counts at one position: of A to Z, and then of all else, such as a stop.
    using Column = std::array<std::uint64_t, 27>;

    struct Logo {
        Alphabet alphabet;
        std::uint64_t length;
        std::uint64_t hits;
        std::uint32_t fewest_edits;
        std::vector<Column> columns;
    };

    /// `letters` are the first `most_columns` of a match, in upper case.
    void add(Alphabet alphabet, std::uint64_t length, std::uint32_t edits, std::string_view letters) {
        constexpr std::size_t most_lengths = 16;
        auto logo = std::find_if(logos_.begin(), logos_.end(), [&](Logo const& each) {
            return each.length == length && each.alphabet == alphabet;
        });
        if (logo == logos_.end()) {
            // A common length soon takes the place of a rare one.
            if (logos_.size() == most_lengths)
                logos_.erase(std::min_element(logos_.begin(), logos_.end(), has_fewer_hits));
            logo = logos_.insert(logos_.end(),
                                 {alphabet, length, 0, edits, std::vector<Column>(letters.size())});
        }
        ++logo->hits;
        logo->fewest_edits = std::min(logo->fewest_edits, edits);
        for (std::size_t place = 0; place < letters.size(); ++place)
            ++logo->columns[place]
                           [std::min<std::size_t>(static_cast<unsigned char>(letters[place] - 'A'), 26)];
    }

    /// The logo to show, or null if there are no hits. Indels blur a logo, so it is that of the length whose
    /// hits have the fewest edits, and among those the commonest.
    [[nodiscard]] Logo const* sharpest() const {
        auto const is_worse = [](Logo const& one, Logo const& other) {
            return std::pair{other.fewest_edits, one.hits} < std::pair{one.fewest_edits, other.hits};
        };
        return logos_.empty() ? nullptr : &*std::max_element(logos_.begin(), logos_.end(), is_worse);
    }

private:
    static bool has_fewer_hits(Logo const& one, Logo const& other) { return one.hits < other.hits; }

    std::vector<Logo> logos_;
};

} // namespace motifgrep::report
