#pragma once

#include "match/fingerprint_table.hpp"
#include "match/matcher.hpp"

#include <map>

namespace motifgrep {

/// The fingerprint of a window of letters: their codes as the digits of a number, modulo 2^64. If the window
/// fits a word, the base is a power of two and the fingerprint is the packed window itself.
template <typename Letters>
class RollingFingerprint {
public:
    explicit RollingFingerprint(std::size_t length)
        : base_{length * Letters::bits <= 64 ? std::uint64_t{1} << Letters::bits : odd_base} {
        for (std::size_t count = 0; count < length; ++count)
            leaving_weight_ *= base_;
    }

    [[nodiscard]] std::uint64_t of(Codes window) const {
        std::uint64_t fingerprint = 0;
        for (Code const code : window)
            fingerprint = fingerprint * base_ + code;
        return fingerprint;
    }

    [[nodiscard]] std::uint64_t roll(std::uint64_t fingerprint, Code leaving, Code entering) const {
        return fingerprint * base_ + (entering - leaving * leaving_weight_);
    }

private:
    static constexpr std::uint64_t odd_base = 0x100000001B3;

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
        for (Group const& group : groups_)
            if (group.length <= text.size())
                find_group(text, group, matches);
    }

private:
    struct Group {
        std::size_t length = 0;
        RollingFingerprint<Letters> rolling;
        FingerprintTable table;
    };

    void find_group(Codes text, Group const& group, MatchSink& matches) const {
        std::size_t const length = group.length;
        RollingFingerprint<Letters> const rolling = group.rolling;
        std::uint64_t fingerprint = rolling.of(text.first(length));
        for (std::size_t start = 0; start + length <= text.size(); ++start) {
            if (group.table.may_hold(fingerprint)) [[unlikely]] {
                group.table.for_each(fingerprint, [&](std::uint32_t member) {
                    if (stands_at<Counter>(&text[start], literals_[member]))
                        matches.add(start, length, literals_.id(member));
                });
            }
            Code const* const window = text.data() + start;
            fingerprint = rolling.roll(fingerprint, window[0], window[length]);
        }
    }

    Literals literals_;
    std::vector<Group> groups_;
};

} // namespace motifgrep
