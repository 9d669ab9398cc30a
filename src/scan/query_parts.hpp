#pragma once

#include "pattern/pattern_list.hpp"
#include "scan/query.hpp"
#include "support/fork_guard.hpp"

#include <motifgrep/options.hpp>

#include <array>
#include <atomic>
#include <mutex>
#include <optional>
#include <string_view>

// What the implementations of `Query` share.
namespace motifgrep {

/// Gives a query class, `Base`, the size, names and labels of a list of patterns.
template <typename Base = Query>
class ListedQuery : public Base {
public:
    ListedQuery(PatternList patterns, Options const& options)
        : Base{options}, patterns_{std::move(patterns)} {}

    [[nodiscard]] std::size_t size() const final { return patterns_.size(); }
    [[nodiscard]] std::string_view name(std::size_t pattern) const final { return patterns_.name(pattern); }
    [[nodiscard]] std::string_view label(std::size_t pattern) const final { return patterns_.label(pattern); }

protected:
    [[nodiscard]] PatternList const& list() const { return patterns_; }

private:
    PatternList patterns_;
};

/// A value for each alphabet, made on first use by whichever thread needs it. Queries compile their patterns
/// this way, since the alphabet of a file is known only once it is read.
template <typename Value>
class ByAlphabet {
public:
    template <typename Make>
    Value const& get(Alphabet alphabet, Make make) const {
        Slot& slot = slots_.at(static_cast<std::size_t>(alphabet));
        if (!slot.is_made) {
            ForkGuard const guard;
            std::lock_guard const lock{mutex_};
            if (!slot.is_made)
                slot.value.emplace(make());
            slot.is_made = true;
        }
        return *slot.value;
    }

private:
    struct Slot {
        std::optional<Value> value;
        std::atomic<bool> is_made = false;
    };

    mutable std::mutex mutex_;
    mutable std::array<Slot, static_cast<std::size_t>(Alphabet::text) + 1> slots_;
};

/// Throws `QueryError` unless the alphabet is DNA. `what` names the option or command that needs it.
void require_dna(Alphabet alphabet, std::string_view what);

/// The strands to search in sequences of this alphabet. Throws `QueryError` if the options need DNA.
Strand strands_for(Alphabet alphabet, Options const& options);

} // namespace motifgrep
