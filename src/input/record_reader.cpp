#include "input/record_reader.hpp"

#include "support/fault.hpp"

#include <fmt/core.h>

#include <utility>

namespace motifgrep {

RecordReader::RecordReader(std::string path, Format format, ParserSettings settings)
    : path_{std::move(path)}, format_{format}, settings_{settings}, sniffer_{settings.is_verbatim} {}

void RecordReader::feed(Chunk& chunk) {
    if (format_ == Format::raw) {
        raw_text_ = view(chunk.text);
        return;
    }
    decoder_.decode(chunk.text, chunk.is_last);
    if (!seqan_ && !sam_) {
        Format const found = sniffer_.sniff(chunk.text, chunk.is_last);
        if (found == Format::automatic)
            return;
        start(found);
    }
    if (sam_)
        sam_->feed(view(chunk.text), chunk.is_last);
    else
        seqan_->feed(chunk.text, chunk.scratch);
}

void RecordReader::start(Format found) {
    settings_.first_line = sniffer_.line_number();
    if (format_ != Format::automatic && format_ != found)
        throw Fault(settings_.first_line,
                    fmt::format("this is {}, but --input-format says {}", name_of(found), name_of(format_)));
    format_ = found;
    if (found == Format::sam || found == Format::bam) {
        sam_ = std::make_unique<SamReader>(found, settings_);
        return;
    }
    if (found == Format::fasta)
        parser_ = make_fasta_parser(settings_);
    else if (found == Format::fastq)
        parser_ = make_fastq_parser(settings_);
    else
        parser_ = make_flat_file_parser(found, settings_);
    seqan_ = std::make_unique<SeqanReader>(*parser_);
}

bool RecordReader::next_raw(RecordPiece& piece) {
    if (raw_text_.empty())
        return false;
    piece = {!std::exchange(has_begun_raw_, true), path_, std::exchange(raw_text_, {}), {}, {}};
    return true;
}

std::vector<std::string> RecordReader::finish() const {
    if (!parser_ && !sam_)
        return {};
    if (parser_)
        parser_->finish();
    std::vector<std::string> warnings = parser_ ? parser_->warnings() : sam_->warnings();
    if (std::uint64_t const skipped = sniffer_.title_lines(); skipped != 0)
        warnings.insert(warnings.begin(), fmt::format("skipped {} line{} of title above a header", skipped,
                                                      skipped == 1 ? "" : "s"));
    return warnings;
}

} // namespace motifgrep
