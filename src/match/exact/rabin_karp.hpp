#pragma once

#include "match/exact/fingerprint_table.hpp"
#include "match/matcher.hpp"

#include <map>

namespace motifgrep {

/// The fingerprint of a window of letters: their codes as the digits of a number, modulo 2^64. If the window
/// fits a word, base and modulus are powers of two that make the fingerprint the packed window itself.
template <typename Letters>
class RollingFingerprint {
public:
    static constexpr std::uint64_t packing_base = std::uint64_t{1} << Letters::bits;
    static constexpr std::uint64_t hashing_base = 0x100000001B3;

    explicit RollingFingerprint(std::size_t length)
        : base_{length * Letters::bits <= 64 ? packing_base : hashing_base} {
        for (std::size_t count = 0; count < length; ++count)
            leaving_weight_ *= base_;
    }

    [[nodiscard]] std::uint64_t of(Codes window) const {
        std::uint64_t fingerprint = 0;
        for (Code const code : window)
            fingerprint = fingerprint * base_ + code;
        return is_packed() ? packed(fingerprint) : fingerprint;
    }

    [[nodiscard]] bool is_packed() const { return base_ == packing_base; }

    /// Moves the window on by a letter. Each call waits for the last, so `base` is a template argument: for
    /// packed windows the product then compiles to a shift.
    template <std::uint64_t base>
    [[nodiscard]] std::uint64_t roll(std::uint64_t fingerprint, Code leaving, Code entering) const {
        if constexpr (base == packing_base)
            return packed(fingerprint * base + entering);
        else
            return fingerprint * base + entering - leaving * leaving_weight_;
    }

private:
    /// Drops the digits above the window, and with them the letter that leaves it.
    [[nodiscard]] std::uint64_t packed(std::uint64_t digits) const { return digits & (leaving_weight_ - 1); }

    std::uint64_t base_;
    std::uint64_t leaving_weight_ = 1;
};

/// Rabin and Karp. Each window's fingerprint follows from the last in constant time, and one look-up compares
/// it with those of all patterns of its length. Equal fingerprints are then checked against the letters, as
/// hashes collide and an ambiguous letter has no digit of its own.
template <typename Letters, typename Counter>
class RabinKarp final : public Matcher {
public:
    explicit RabinKarp(Literals literals) : literals_{std::move(literals)} {
        std::map<std::size_t, std::vector<std::uint32_t>> by_length;
        for (std::uint32_t index = 0; index < literals_.size(); ++index)
            by_length[literals_[index].size()].push_back(index);
        for (auto const& [length, members] : by_length) {
            RollingFingerprint<Letters> const rolling{length};
            auto const fingerprint_of = [&](std::uint32_t member) { return rolling.of(literals_[member]); };
            groups_.push_back({length, rolling, FingerprintTable{members, fingerprint_of}});
        }
    }

    void find(Codes text, MatchSink& matches) const override {
        for (Group const& group : groups_) {
            if (group.length > text.size())
                break;
            if (group.rolling.is_packed())
                find_group<RollingFingerprint<Letters>::packing_base>(text, group, matches);
            else
                find_group<RollingFingerprint<Letters>::hashing_base>(text, group, matches);
        }
    }

private:
    struct Group {
        std::size_t length = 0;
        RollingFingerprint<Letters> rolling;
        FingerprintTable table;
    };

    template <std::uint64_t base>
    void find_group(Codes text, Group const& group, MatchSink& matches) const {
        std::size_t const length = group.length;
        RollingFingerprint<Letters> const rolling = group.rolling;
        std::uint64_t fingerprint = rolling.of(text.first(length));
        Code const* const end = text.data() + text.size() - length + 1;
        for (Code const* window = text.data(); window != end; ++window) {
            // As a loop of its own, with no call in it, the common case keeps all it needs in registers.
            while (!group.table.may_hold(fingerprint)) {
                fingerprint = rolling.template roll<base>(fingerprint, window[0], window[length]);
                if (++window == end)
                    return;
            }
            group.table.for_each(fingerprint, [&](std::uint32_t member) {
                if (matches_at<Counter>(window, literals_[member]))
                    matches.add(static_cast<std::size_t>(window - text.data()), length, literals_.id(member));
            });
            fingerprint = rolling.template roll<base>(fingerprint, window[0], window[length]);
        }
    }

    Literals literals_;
    std::vector<Group> groups_;
};

} // namespace motifgrep
