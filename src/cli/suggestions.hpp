#pragma once

#include <optional>
#include <string>
#include <vector>

// What the user may have meant.
namespace motifgrep::cli {

/// The one of `known` that `word` is a mistake or the start of, if any is near enough.
std::optional<std::string_view> nearest(std::string_view word, std::vector<std::string_view> const& known);

/// "; did you mean 'PREFIXword'?" for that one, or nothing.
std::string did_you_mean(std::string_view word, std::vector<std::string_view> const& known,
                         std::string_view prefix = {});

/// What to write in place of an option of seqkit, EMBOSS, cutadapt or grep.
std::optional<std::string_view> advice_for_foreign_option(std::string_view word);

} // namespace motifgrep::cli
