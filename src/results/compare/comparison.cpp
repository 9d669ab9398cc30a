#include "results/compare/comparison.hpp"

#include "alphabet/letter_sets.hpp"
#include "match/algorithm.hpp"

#include <fmt/format.h>

#include <bit>
#include <random>
#include <utility>

namespace motifgrep {
namespace {

/// A literal of the given length from somewhere in the batches, the same on every run. Nothing if no run
/// of plain residues that long was found.
std::optional<std::string> sample_pattern(std::span<Batch const> batches, Alphabet alphabet,
                                          std::size_t length) {
    auto const is_plain = [&](char letter) {
        return alphabet == Alphabet::text || std::has_single_bit(residues_of_letter(alphabet, letter));
    };
    std::mt19937_64 random{length};
    std::optional<std::string_view> chosen;
    std::uint64_t starts_seen = 0;
    for (Batch const& batch : batches) {
        for (Piece const& piece : batch.pieces) {
            std::size_t const end = piece.ends_record ? piece.own_end : piece.end;
            // Each run of plain letters replaces the choice so far with a chance equal to its share of all
            // starts, which makes all starts equally likely.
            for (std::size_t begin = piece.begin, position = begin; position <= end; ++position) {
                if (position < end && is_plain(batch.letters[position]))
                    continue;
                if (position - begin >= length) {
                    std::size_t const starts = position - begin - length + 1;
                    starts_seen += starts;
                    if (std::uint64_t const draw = random() % starts_seen; draw < starts)
                        chosen = view(batch.letters).substr(begin + draw, length);
                }
                begin = position + 1;
            }
        }
    }
    if (!chosen)
        return std::nullopt;
    return alphabet == Alphabet::text ? std::string{*chosen} : to_upper(*chosen);
}

} // namespace

Comparison::Comparison(Options options, std::vector<std::string> algorithms)
    : options_{std::move(options)}, algorithms_{std::move(algorithms)} {
    options_.algorithm = "auto";
    options_.threads = 1;
}

/// Runs `function`, and returns false if its algorithm cannot search for the patterns. That is an error
/// instead if the user named the algorithm.
template <typename Function>
bool Comparison::is_able(Function function) const {
    try {
        function();
    } catch (UnsupportedAlgorithm const&) {
        if (!algorithms_.empty())
            throw;
        return false;
    }
    return true;
}

void Comparison::add_case(std::string const& label, PatternList const& patterns) {
    for (std::size_t index = 0; index < patterns.size(); ++index)
        all_.add(patterns.text(index));
    Case& added = cases_.emplace_back(Case{label});
    Options options = without_scope(options_);
    for (std::string const& name :
         algorithms_.empty() ? std::vector<std::string>{algorithm_names.begin(), algorithm_names.end()}
                             : algorithms_) {
        options.algorithm = name;
        is_able([&] { added.trials.emplace_back(patterns, options); });
    }
}

void Comparison::sample(std::vector<std::size_t> lengths) {
    lengths_ = std::move(lengths);
    // A stand-in that makes the batches overlap enough for the patterns to come.
    all_.add(std::string(*std::max_element(lengths_.begin(), lengths_.end()), 'A'));
}

Query const& Comparison::query() {
    if (!whole_)
        whole_ = make_sequence_query(all_, options_);
    return *whole_;
}

class Comparison::Sink final : public HitSink {
public:
    explicit Sink(Comparison& owner) : owner_{owner} {}

    void end_scan(Batch const& batch, Findings const& /*findings*/, Outbox& /*outbox*/) override {
        owner_.take(batch);
    }

private:
    Comparison& owner_;
};

std::unique_ptr<HitSink> Comparison::make_sink() {
    return std::make_unique<Sink>(*this);
}

void Comparison::run_trials(Batch const& batch) {
    for (Case& each_case : cases_) {
        std::uint64_t hits = 0;
        each_case.trials.remove_if([&](Trial& trial) { return !is_able([&] { hits = trial.run(batch); }); });
        hits_ += hits;
    }
}

void Comparison::take(Batch const& batch) {
    if (!cases_.empty())
        return run_trials(batch);
    constexpr std::size_t bytes_to_sample_from = std::size_t{32} << 20U;
    held_bytes_ +=
        held_.emplace_back(batch).letters.size() + batch.headers.size() + batch.pieces.size() * sizeof(Piece);
    if (held_bytes_ >= bytes_to_sample_from)
        sample_and_catch_up();
}

void Comparison::sample_and_catch_up() {
    for (std::size_t const length : lengths_) {
        std::optional<std::string> const text =
            held_.empty() ? std::nullopt : sample_pattern(held_, whole_->alphabet_of(held_.front()), length);
        if (!text)
            throw QueryError(
                fmt::format("the start of the input has no stretch of {} plain letters to sample", length));
        PatternList patterns;
        patterns.add(*text);
        add_case(*text, patterns);
    }
    for (Batch const& batch : std::exchange(held_, {}))
        run_trials(batch);
}

void Comparison::commit_file(FileOutcome const& outcome) {
    if (outcome.file + 1 == input_count_ && cases_.empty())
        sample_and_catch_up();
}

void Comparison::end_search(Completion /*completion*/) {
    check_agreement();
    table_->output.begin(table_->columns);
    for (Case const& each : cases_) {
        for (Trial const& trial : each.trials) {
            Trial::Result const& result = trial.result();
            table_->output.add(
                {.name = each.label,
                 .hits = result.hits,
                 .algorithm = trial.query().options().algorithm,
                 .comparisons = result.comparisons,
                 .setup_seconds = result.setup_seconds,
                 .search_seconds = result.search_seconds,
                 .mb_per_second = result.search_seconds == 0
                                      ? 0
                                      : static_cast<double>(result.letters) / 1e6 / result.search_seconds});
        }
    }
    table_->output.flush();
}

void Comparison::check_agreement() const {
    for (Case const& each : cases_) {
        Trial const& first = each.trials.front();
        for (Trial const& trial : each.trials)
            if (trial.result().hits != first.result().hits ||
                trial.result().checksum != first.result().checksum)
                throw Error(
                    fmt::format("{} and {} disagree on {}, with {} and {} hits; please report this bug",
                                first.query().options().algorithm, trial.query().options().algorithm,
                                quote(each.label), first.result().hits, trial.result().hits));
    }
}

} // namespace motifgrep
