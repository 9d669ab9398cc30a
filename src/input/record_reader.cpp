#include "input/record_reader.hpp"

#include "support/fault.hpp"

#include <fmt/format.h>

#include <utility>

namespace motifgrep {

RecordReader::RecordReader(std::string path, Format format, ParserSettings settings)
    : path_{std::move(path)},
      format_{format},
      settings_{settings},
      sniffer_{settings.is_verbatim, settings.gff_lines != nullptr} {}

void RecordReader::feed(Chunk& chunk) {
    if (format_ == Format::raw) {
        raw_text_ = view(chunk.text);
        return;
    }
    decoder_.decode(chunk.text, chunk.is_last);
    if (!parser_ && !sam_) {
        Format const found = sniffer_.sniff(chunk.text, chunk.is_last);
        if (found == Format::automatic)
            return;
        start(found);
    }
    if (sam_)
        sam_->feed(view(chunk.text), chunk.is_last);
    else
        feed_parser(chunk, chunk.text);
}

bool RecordReader::feed_head(Chunk& chunk, std::size_t start) {
    if (!decoder_.pass(view(chunk.text)))
        return false;
    feed_parser(chunk, std::span{chunk.text}.first(start));
    return true;
}

bool RecordReader::hand_over(Chunk& chunk, std::size_t start, std::unique_ptr<Parser> ahead) {
    bool const was_right = ahead->continue_from(*parser_);
    if (was_right)
        parser_ = std::move(ahead);
    else
        feed_parser(chunk, std::span{chunk.text}.subspan(start));
    return was_right;
}

std::unique_ptr<Parser> RecordReader::make_parser() const {
    if (format_ == Format::fasta)
        return make_fasta_parser(settings_);
    if (format_ == Format::fastq)
        return make_fastq_parser(settings_);
    return make_flat_file_parser(format_, settings_);
}

void RecordReader::start(Format found) {
    settings_.first_line = sniffer_.line_number();
    settings_.begins_with_gff = sniffer_.has_kept_gff();
    if (format_ != Format::automatic && format_ != found)
        throw Fault(settings_.first_line, fmt::format("this is {}, but `--input-format` says {}"_marked,
                                                      name_of(found), name_of(format_)));
    format_ = found;
    if (found == Format::sam || found == Format::bam) {
        sam_ = std::make_unique<SamReader>(found, settings_);
        return;
    }
    parser_ = make_parser();
}

void RecordReader::feed_parser(Chunk& chunk, std::span<char> text) {
    seqan_ = &chunk.reader;
    seqan_->feed(*parser_, text);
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
        warnings.insert(warnings.begin(),
                        fmt::format("skipped {} of title above a header", counted(skipped, "line")));
    return warnings;
}

} // namespace motifgrep
