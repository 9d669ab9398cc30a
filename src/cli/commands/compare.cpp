#include "cli/commands/commands.hpp"
#include "input/batch_reader.hpp"
#include "match/algorithm.hpp"
#include "pipeline/file_tracker.hpp"
#include "results/sampling.hpp"
#include "results/trial.hpp"

#include <fmt/core.h>

#include <list>
#include <utility>

namespace motifgrep::cli {
namespace {

std::vector<std::size_t> lengths_from(Arguments const& arguments) {
    std::vector<std::size_t> lengths;
    std::string const text = arguments.value("lengths").value_or("");
    for (std::string_view const part : split(text, ", "))
        lengths.push_back(parse_number<std::size_t>(part).value_or(0));
    auto const is_wrong = [](std::size_t length) { return length == 0 || length > literal_limit; };
    if (arguments.has("lengths") &&
        (lengths.empty() || std::any_of(lengths.begin(), lengths.end(), is_wrong)))
        arguments.refuse_value("lengths", "lengths from 1 to 16 Mb, as in 5,10,20");
    return lengths;
}

/// Shows each batch to every algorithm in turn, so that the input is read once and may be a pipe.
class Comparison {
public:
    Comparison(Arguments const& arguments, Console& console)
        : arguments_{arguments}, options_{options_from(arguments)}, lengths_{lengths_from(arguments)} {
        options_.algorithm = "auto";
        options_.threads = 1;
        PatternList all;
        if (!lengths_.empty()) {
            arguments.forbid("pattern pattern-file regex syntax translate", "does not go with --lengths");
            // A stand-in that makes the batches overlap enough for the patterns to come.
            all.add(std::string(*std::max_element(lengths_.begin(), lengths_.end()), 'A'));
        }
        for (Arguments::Given const& given : arguments.given()) {
            PatternList patterns;
            add_patterns(arguments, given, subject_of(options_), patterns, console);
            for (std::size_t index = 0; index < patterns.size(); ++index)
                all.add(patterns.text(index));
            if (patterns.size() != 0)
                add_case(given.value, patterns);
        }
        if (all.size() == 0)
            throw QueryError("there is nothing to search for: give -p, -f or --lengths");
        whole_ = make_sequence_query(std::move(all), options_);
    }

    int run(Run& run) {
        Observer const observer = run.observer(*whole_);
        Inputs const& inputs = run.inputs();
        FileTracker tracker{*whole_, inputs, observer};
        for (std::size_t file = 0; file < inputs.paths.size(); ++file) {
            BatchReader reader{inputs.paths[file], file,
                               layout_for(*whole_, inputs.format, Records::in_pieces)};
            for (Batch batch; reader.next(batch, observer.on_progress);)
                take(batch, inputs, tracker);
            if (file + 1 == inputs.paths.size() && cases_.empty())
                sample_and_catch_up(inputs, tracker);
            tracker.end_file(file, reader.summary());
        }
        tracker.finish();
        write_rows(run);
        return run.finish(*whole_);
    }

private:
    /// One `-p`, one sampled pattern, or all patterns of one `-f` as a set.
    struct Case {
        std::string label;
        std::list<Trial> trials;
    };

    /// An algorithm that cannot serve is left out, unless it was asked for by name.
    template <typename Function>
    bool is_able(Function function) const {
        try {
            function();
        } catch (Unserved const&) {
            if (arguments_.has("algorithm"))
                throw;
            return false;
        }
        return true;
    }

    void add_case(std::string const& label, PatternList const& patterns) {
        Case& each_case = cases_.emplace_back(Case{label});
        Options options = options_;
        for (std::string const& name :
             arguments_.has("algorithm")
                 ? arguments_.values("algorithm")
                 : std::vector<std::string>{algorithm_names.begin(), algorithm_names.end()}) {
            options.algorithm = name;
            is_able([&] { each_case.trials.emplace_back(patterns, options); });
        }
    }

    void run_trials(Batch const& batch, Inputs const& inputs, FileTracker& tracker) {
        std::uint64_t hits = 0;
        bool has_foreign = false;
        for (Case& each_case : cases_) {
            Trial::Findings findings;
            each_case.trials.remove_if([&](Trial& trial) {
                return !is_able([&] { findings = trial.run(batch, inputs.paths[batch.file_index]); });
            });
            hits += findings.hits;
            has_foreign = findings.has_foreign;
        }
        tracker.add(tracker.entry_for(batch, hits, has_foreign));
    }

    void take(Batch const& batch, Inputs const& inputs, FileTracker& tracker) {
        if (!cases_.empty()) {
            run_trials(batch, inputs, tracker);
            return;
        }
        constexpr std::size_t bytes_to_sample_from = std::size_t{32} << 20U;
        held_bytes_ += held_.emplace_back(batch).letters.size() + batch.headers.size() +
                       batch.pieces.size() * sizeof(Piece);
        if (held_bytes_ >= bytes_to_sample_from)
            sample_and_catch_up(inputs, tracker);
    }

    void sample_and_catch_up(Inputs const& inputs, FileTracker& tracker) {
        for (std::size_t const length : lengths_) {
            std::optional<std::string> const text =
                held_.empty() ? std::nullopt
                              : sample_pattern(held_, whole_->alphabet_of(held_.front()), length);
            if (!text)
                throw QueryError(fmt::format(
                    "the start of the input has no stretch of {} plain letters to sample", length));
            PatternList patterns;
            patterns.add(*text);
            add_case(*text, patterns);
        }
        for (Batch const& batch : std::exchange(held_, {}))
            run_trials(batch, inputs, tracker);
    }

    void write_rows(Run& run) const {
        Table const table{run.format(),
                          {"algorithm", "pattern", "hits", "comparisons", "setup_seconds", "search_seconds",
                           "mb_per_second"}};
        Bytes rows;
        for (Case const& each_case : cases_) {
            Trial const& first = each_case.trials.front();
            for (Trial const& trial : each_case.trials) {
                Trial::Result const& result = trial.result();
                std::string const& algorithm = trial.query().options().algorithm;
                if (result.hits != first.result().hits || result.checksum != first.result().checksum)
                    throw Error(
                        fmt::format("{} and {} disagree on {}, with {} and {} hits; please report this fault",
                                    first.query().options().algorithm, algorithm, quote(each_case.label),
                                    first.result().hits, result.hits));
                double const rate = result.search_seconds == 0
                                        ? 0
                                        : static_cast<double>(result.letters) / 1e6 / result.search_seconds;
                table.row(rows)
                    .word(algorithm)
                    .text(each_case.label)
                    .number(result.hits)
                    .number(result.comparisons)
                    .number(fmt::format("{:.6f}", result.setup_seconds))
                    .number(fmt::format("{:.6f}", result.search_seconds))
                    .number(fmt::format("{:.1f}", rate))
                    .end();
            }
        }
        run.write_header(table.header());
        run.write(view(rows));
    }

    Arguments const& arguments_;
    Options options_;
    std::vector<std::size_t> lengths_;
    std::unique_ptr<Query> whole_; ///< All patterns together; it decides how the input is cut.
    std::list<Case> cases_;
    std::vector<Batch> held_; ///< Read before there were patterns.
    std::size_t held_bytes_ = 0;
};

} // namespace

int compare(Arguments const& arguments, Console& console) {
    Comparison comparison{arguments, console};
    Run run{arguments, console};
    return comparison.run(run);
}

} // namespace motifgrep::cli
