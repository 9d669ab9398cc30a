#include "results/filter/interleaved_filter.hpp"

#include "support/fault.hpp"

#include <fmt/format.h>

namespace motifgrep {

void InterleavedFilter::on_records(std::shared_ptr<MarkedRecords const> const& marked, std::size_t file) {
    if (file_.has_failed)
        return;
    kept_.clear();
    std::optional<std::string> fault;
    for (MarkedRecord const& record : marked->records) {
        if (++file_.records % 2 == 1) {
            first_ = record;
        } else if (!file_.ids.are_mates(first_.id, record.id)) {
            fault = fmt::format("record {} is {}, which is not the mate of {} before it; --interleaved needs "
                                "each read next to its mate{}",
                                file_.records, quote(record.id), quote(first_.id),
                                MateIds::remark_on(first_.id, record.id));
            break;
        } else if ((first_.has_hit || record.has_hit) != is_inverted_) {
            append(kept_, first_.text);
            append(kept_, record.text);
        }
    }
    if (!kept_.empty())
        keep_(view(kept_), file, kept_.front() == '@');
    if (fault)
        fail(file, *fault);
    else if (file_.records % 2 == 1)
        hold_first();
}

void InterleavedFilter::hold_first() {
    first_.text = held_text_.assign(first_.text);
    first_.id = held_id_.assign(first_.id);
}

void InterleavedFilter::end_file(FileOutcome const& outcome) {
    if (outcome.is_whole && !file_.has_failed && file_.records % 2 == 1)
        fail(outcome.file,
             fmt::format("it ends after record {}, {}, which has no mate; --interleaved needs an even "
                         "number of records",
                         file_.records, quote(first_.id)));
    file_ = {};
}

void InterleavedFilter::fail(std::size_t file, std::string_view cause) {
    file_.has_failed = true;
    on_error_(std::make_exception_ptr(InputError(fmt::format("{}: {}", shown_path(paths_[file]), cause))));
}

} // namespace motifgrep
