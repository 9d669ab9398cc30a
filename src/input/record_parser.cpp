#include "input/record_parser.hpp"

#include "support/fault.hpp"

#include <fmt/core.h>

#include <utility>

namespace motifgrep {

RecordParser::RecordParser(std::string path, Format format, CutterSettings settings)
    : path_{std::move(path)}, format_{format}, settings_{settings}, sniffer_{settings.is_verbatim} {}

void RecordParser::feed(Chunk& chunk) {
    if (format_ == Format::raw) {
        raw_text_ = view(chunk.text);
        return;
    }
    decoder_.decode(chunk.text, chunk.is_last);
    if (!reader_) {
        Format const found = sniffer_.sniff(chunk.text, chunk.is_last);
        if (found == Format::automatic)
            return;
        start(found);
    }
    reader_->feed(chunk.text, chunk.scratch);
}

void RecordParser::start(Format found) {
    settings_.first_line = sniffer_.line_number();
    if (format_ != Format::automatic && format_ != found)
        throw Fault(settings_.first_line,
                    fmt::format("this is {}, but --input-format says {}", name_of(found), name_of(format_)));
    format_ = found;
    if (found == Format::fasta)
        cutter_ = make_fasta_cutter(settings_);
    else if (found == Format::fastq)
        cutter_ = make_fastq_cutter(settings_);
    else
        cutter_ = make_flat_file_cutter(found, settings_);
    reader_ = std::make_unique<SeqanReader>(*cutter_);
}

bool RecordParser::next_raw(RecordPiece& piece) {
    if (raw_text_.empty())
        return false;
    piece = {!std::exchange(has_begun_raw_, true), path_, std::exchange(raw_text_, {}), {}, {}};
    return true;
}

std::vector<std::string> RecordParser::finish() const {
    if (!cutter_)
        return {};
    cutter_->finish();
    std::vector<std::string> warnings = cutter_->warnings();
    if (std::uint64_t const skipped = sniffer_.title_lines(); skipped != 0)
        warnings.insert(warnings.begin(), fmt::format("skipped {} line{} of title above a header", skipped,
                                                      skipped == 1 ? "" : "s"));
    return warnings;
}

} // namespace motifgrep
