#pragma once

#include "match/approximate/bit_planes.hpp"
#include "match/approximate/sieve_plan.hpp"
#include "match/approximate/verifier.hpp"
#include "support/instruction_set.hpp"

#include <bit>
#include <map>

namespace motifgrep {

/// Motifs with no gaps, a bit for each start. For each set of letters that the motifs use, a plane marks
/// where the text misses it. Shifted by a position's offset and summed, the planes count the mismatches of
/// hundreds of starts in each instruction, so a class costs what a letter does. Only the most telling
/// positions are tested; the few starts that pass are compared in full.
template <typename Letters, typename Counter>
class Simd final : public Matcher {
public:
    explicit Simd(PatternSet patterns) : mismatches_{patterns.mismatches} {
        for (std::size_t index = 0; index < patterns.literals.size(); ++index)
            patterns.motifs.push_back(
                motif_of<Letters>(patterns.literals[index], patterns.literals.id(index)));
        std::vector<std::vector<Position>> choices;
        for (Motif const& motif : patterns.motifs) {
            choices.push_back(plan_sieve(Letters::kind, motif, mismatches_).positions);
            for (Position const position : choices.back())
                reach_ = std::max<std::size_t>(reach_, position.offset);
        }
        tile_words_ =
            std::max(shortest_tile_words, (reach_ / letters_per_word / words_per_step + 1) * words_per_step);
        plane_words_ = tile_words_ + (reach_ / letters_per_word / words_per_step + 1) * words_per_step;
        for (std::size_t index = 0; index < choices.size(); ++index) {
            Target target{std::move(patterns.motifs[index])};
            target.length = target.motif.longest();
            for (Position const position : choices[index]) {
                auto const plane =
                    planes_.try_emplace(position.set, planes_.size() * plane_words_).first->second;
                target.offsets.push_back(
                    {static_cast<std::uint32_t>(plane + position.offset / letters_per_word),
                     static_cast<std::uint32_t>(position.offset % letters_per_word)});
            }
            targets_.push_back(std::move(target));
        }
    }

    void find(Codes text, MatchSink& matches) const override {
        thread_local Scratch scratch;
        scratch.planes.resize(std::max(scratch.planes.size(), planes_.size() * plane_words_));
        scratch.starts.resize(std::max(scratch.starts.size(), tile_words_));
        scratch.busy_steps.resize(scratch.starts.size());
        std::size_t const tile_size = tile_words_ * letters_per_word;
        for (std::size_t tile = 0; tile < std::min(text.size(), matches.start_limit()); tile += tile_size) {
            Codes const letters = text.subspan(tile, std::min(tile_size + reach_, text.size() - tile));
            for (auto const& [set, plane] : planes_)
                fill_plane(Letters::kind, set, letters, &scratch.planes[plane]);
            Counter::count(planes_.size() * (letters.size() / vector_bytes() + 1));
            for (Target const& target : targets_) {
                if (tile + target.length <= text.size()) {
                    std::size_t const end =
                        std::min({tile + tile_size, text.size() - target.length + 1, matches.start_limit()});
                    find_in_tile(text, target, {tile, end}, scratch, matches);
                }
            }
        }
    }

private:
    /// The planes of 16,384 letters stay in the L1 cache.
    static constexpr std::size_t shortest_tile_words = 256;

    struct Target {
        Motif motif;
        std::size_t length = 0;
        std::vector<PlaneOffset> offsets;
    };

    struct Scratch {
        std::vector<std::uint64_t> planes;
        std::vector<std::uint64_t> starts;
        std::vector<std::uint32_t> busy_steps;
    };

    void find_in_tile(Codes text, Target const& target, std::pair<std::size_t, std::size_t> starts,
                      Scratch& scratch, MatchSink& matches) const {
        auto const [begin, end] = starts;
        std::size_t const words = (end - begin - 1) / letters_per_word + 1;
        std::size_t const busy_count =
            sieve(scratch.planes.data(), target.offsets, mismatches_, std::span{scratch.starts}.first(words),
                  scratch.busy_steps.data());
        Counter::count(target.offsets.size() * (words * sizeof(std::uint64_t) / vector_bytes() + 1));
        bool const is_sieve_exact = mismatches_ == 0 && target.offsets.size() == target.length;
        Verifier<Letters, Counter> verifier{text, target.motif, mismatches_};
        for (std::size_t const step : std::span{scratch.busy_steps}.first(busy_count)) {
            for (std::size_t word = step; word < std::min(step + words_per_step, words); ++word) {
                for (std::uint64_t bits = scratch.starts[word]; bits != 0; bits &= bits - 1) {
                    std::size_t const start =
                        begin + word * letters_per_word + static_cast<std::size_t>(std::countr_zero(bits));
                    if (start >= end)
                        return;
                    if (is_sieve_exact)
                        matches.add(start, target.length, target.motif.id);
                    else
                        verifier.check(start, matches);
                }
            }
        }
    }

    std::uint32_t mismatches_;
    std::size_t reach_ = 0; ///< The greatest offset of a tested position.
    std::size_t tile_words_ = 0;
    std::size_t plane_words_ = 0;
    std::map<CodeSet, std::size_t> planes_; ///< The first word of each set's plane.
    std::vector<Target> targets_;
};

} // namespace motifgrep
