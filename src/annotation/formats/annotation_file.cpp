#include "annotation/formats/readers.hpp"

#include "input/formats/parser.hpp"
#include "input/text_file.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

using AddRecord = std::function<void(RecordFeatures)>;

void read_gff(TextFile& file, std::string_view first_line, FeatureNeeds const& needs, AddRecord const& add) {
    GffReader reader{needs};
    bool is_in_sequences = false;
    for (std::optional line = first_line; line; line = file.next_line()) {
        // Where files are joined, the features of the next follow the sequences of the last.
        is_in_sequences = (is_in_sequences || line->starts_with('>')) && !line->starts_with(gff_version_line);
        if (!is_in_sequences)
            reader.add_line(*line, file.line_number());
    }
    for (RecordFeatures& record : reader.finish())
        add(std::move(record));
}

class Tables final : public FeatureTables {
public:
    Tables(FeatureNeeds const& needs, AddRecord const& add) : reader_{needs}, add_{add} {}

    void add_table_line(std::string_view line, std::uint64_t number, FlatFileHeader const& header) override {
        reader_.add_line(line, number, header);
    }

    bool end_table(FlatFileHeader const& header) override {
        add_(reader_.finish(header));
        return false;
    }

private:
    TableReader reader_;
    AddRecord const& add_;
};

void read_flat_file(TextFile& file, std::string_view first_line, FeatureNeeds const& needs,
                    AddRecord const& add) {
    Tables tables{needs, add};
    std::unique_ptr<Parser> const parser = make_flat_file_parser(
        format_begun_by(first_line), {.first_line = file.line_number(), .tables = &tables});
    Bytes text;
    Bytes unused;
    std::vector<std::uint64_t> no_line_ends;
    for (std::optional line = first_line; line; line = file.next_line()) {
        text.clear();
        append(text, *line);
        text.push_back('\n');
        std::string_view rest = view(text);
        unused.clear();
        parser->parse(rest, {unused, unused, unused, no_line_ends});
    }
    parser->finish();
}

[[noreturn]] void refuse_other_file(std::uint64_t number, std::string_view line) {
    std::vector<std::string_view> const cells = split(line);
    std::string_view hint;
    if (line.starts_with('>'))
        hint = "; it is FASTA, so give it as an input";
    else if (cells.size() >= 3 && parse_number<std::size_t>(cells[1]) && parse_number<std::size_t>(cells[2]))
        hint = "; it looks like BED, which is for `--regions`"_marked;
    throw Fault(number, fmt::format("this is not GFF3, GTF, GenBank or EMBL{}", hint));
}

/// Accepts a line whose tabs have become spaces too, so that the GFF reader can explain that error.
bool looks_like_gff(std::string_view line) {
    std::vector<std::string_view> const cells = split(line, is_one_of('\t', line) ? "\t" : " ");
    return line.starts_with("##") || (cells.size() > 4 && !parse_number<std::size_t>(cells[2]) &&
                                      (parse_number<double>(cells[3]) || parse_number<double>(cells[4])));
}

} // namespace

void read_annotation_file(std::string const& path, FeatureNeeds const& needs, AddRecord const& add) {
    TextFile file{path};
    std::pair<std::uint64_t, std::string> stray; ///< The first line in no known format, which may be a title.
    while (std::optional<std::string_view> const line = file.next_line()) {
        if (is_flat_file(format_begun_by(*line)))
            return read_flat_file(file, *line, needs, add);
        bool const is_comment = line->starts_with('#') && !line->starts_with("##");
        if (is_comment || trim(*line).empty() || is_for_browser(*line))
            continue;
        if (looks_like_gff(*line))
            return read_gff(file, *line, needs, add);
        if (stray.first == 0)
            stray = {file.line_number(), std::string{*line}};
        if (file.line_number() - stray.first > title_line_limit)
            break;
    }
    if (stray.first != 0)
        refuse_other_file(stray.first, stray.second);
}

} // namespace motifgrep
