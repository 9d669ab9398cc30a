// What --verbose says.

#include "match/algorithm.hpp"
#include "request/steps.hpp"
#include "scan/query.hpp"
#include "support/instruction_set.hpp"
#include "support/processors.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

std::string amounts(FileOutcome const& outcome) {
    return fmt::format("records: {}; residues: {}; hits: {}", outcome.summary.records,
                       outcome.summary.residues, outcome.hits);
}

} // namespace

std::string describe_search(Query const& query) {
    return fmt::format("patterns: {}; threads: {}; instruction set: {}; inflate: {}", query.size(),
                       thread_count(query.options().threads), active_instruction_set(), active_inflater());
}

std::string describe_file(Query const& query, FileOutcome const& outcome) {
    std::string method = outcome.alphabet ? fmt::format("alphabet: {}; ", name_of(*outcome.alphabet)) : "";
    if (query.size() != 0 && (outcome.alphabet || !query.shape().keeps_letters))
        method += fmt::format("algorithm: {}; ",
                              query.prepare(outcome.alphabet.value_or(Alphabet::text)).algorithms);
    return fmt::format("{}: format: {}; compression: {}; {}{}", outcome.input->shown(),
                       name_of(outcome.summary.format), name_of(outcome.summary.compression), method,
                       amounts(outcome));
}

std::string describe_sum(std::span<FileOutcome const> outcomes) {
    return fmt::format("files: {}; {}", outcomes.size(), amounts(sum_of(outcomes)));
}

} // namespace motifgrep
