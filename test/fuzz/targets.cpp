#include "fuzz/targets.hpp"

#include "names/header.hpp"
#include "pattern/files/pattern_file.hpp"
#include "pattern/files/primer_pairs.hpp"
#include "pattern/matrix/load_matrices.hpp"
#include "pipeline/search.hpp"
#include "regions/listed_regions.hpp"
#include "request/run.hpp"
#include "results/filter/record_format.hpp"
#include "results/hit_rows.hpp"
#include "scan/sequence_query.hpp"
#include "support/batch_reader.hpp"
#include "support/unpacking.hpp"
#include "support/workbook.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <fstream>

namespace motifgrep::test {
namespace {

/// The path of a file in memory that now holds `data`.
std::string file_of(std::string_view data) {
    static std::string const path = "/proc/self/fd/" + std::to_string(::memfd_create("input", 0));
    std::ofstream{path, std::ios::binary} << data;
    return path;
}

/// The result, or nothing for a refusal.
template <typename Function>
std::optional<std::string> unless_refused(Function function) {
    try {
        return function();
    } catch (Error const&) {
        return std::nullopt;
    }
}

std::string rewritten(std::string const& path, std::size_t chunk_size) {
    BatchReader reader{
        path, 0, {.overlap = BatchShape::whole_records, .is_for_rewriting = true}, {chunk_size, 1}};
    Bytes text;
    for (Batch batch; reader.next(batch);) {
        for (Piece const& piece : batch.pieces) {
            append_record(text, batch, piece);
            for (HeaderField const field : {HeaderField::name, HeaderField::organism, HeaderField::gene})
                append(text, field_of(batch.header(piece), field));
        }
    }
    return std::string{view(text)};
}

/// The first byte picks the options, and the rest is the pattern.
std::string hits_of(std::string_view data, std::string const& algorithm) {
    unsigned const flags = byte_of(data.front());
    Options const options{.syntax = (flags & 1U) != 0 ? Syntax::regex : Syntax::motif,
                          .mismatches = (flags & 8U) != 0 ? 0 : flags >> 6U,
                          .circular = (flags & 2U) != 0,
                          .translate = (flags & 4U) != 0,
                          .algorithm = (flags & 1U) != 0 ? "auto" : algorithm,
                          .threads = 1,
                          .edits = (flags & 8U) != 0 ? std::optional{flags >> 6U} : std::nullopt,
                          .suffix = (flags & 16U) != 0 ? "NA" : "",
                          .with_cigar = (flags & 32U) != 0};
    PatternList patterns;
    patterns.add(data.substr(1));
    std::unique_ptr<Query> const query = make_sequence_query(std::move(patterns), options);
    std::string hits;
    RowCallback output{[&](Hit const& hit) {
        hits.append(std::to_string(hit.start * 4 + hit.mismatches)).append(hit.match);
    }};
    HitRows collector{*query, {{}, output}};
    Search{*query, {{Input{file_of(">a\nATGAAAAAACCGTNNacgtRY-TTGACATAA\n>b\nA\n>c\n")}}}, {{&collector}}}
        .run();
    return hits;
}

std::string count_patterns(std::string const& path) {
    unless_refused([&] { return read_entries(path, {Subject::name}, [](auto const& /*entry*/) {}).columns; });
    PatternList patterns;
    read_pattern_file(path, {}, patterns);
    return std::to_string(make_sequence_query(std::move(patterns), {})->size());
}

/// Each pair has both primers, and no probe.
bool has_sound_pairs(std::string const& path) try {
    PrimerList primers;
    primers.add_file(path, {});
    PrimerPairs const found = std::move(primers).into_pairs();
    std::vector<unsigned> roles(found.pairs.size());
    for (auto const [pair, role] : found.members)
        roles.at(pair) |= 1U << static_cast<unsigned>(role);
    return !roles.empty() && std::all_of(roles.begin(), roles.end(), [](unsigned each) { return each == 3; });
} catch (Error const&) {
    return true;
}

/// Each record's regions are in order, and each is held by one of them.
bool has_sound_regions(std::string const& path) try {
    ListedRegions const regions{path};
    return std::all_of(regions.records().begin(), regions.records().end(), [&](std::string_view record) {
        RecordRegions const& own = *regions.named(record);
        return std::is_sorted(own.all().begin(), own.all().end()) &&
               std::all_of(own.all().begin(), own.all().end(), [&](Region const& region) {
                   return region.span.empty() || own.contain(region.span, Strand::plus);
               });
    });
} catch (Error const&) {
    return true;
}

/// The rows of a file that is searched with its own annotation, or with itself as `--annotation`.
std::string annotated_hits(std::string const& path, Options options, std::size_t chunk_size) {
    options.threads = 1;
    options.with_gene = true;
    options.alphabet = options.proteins ? Alphabet::protein : Alphabet::dna;
    std::string hits;
    WarningCallback listener{[&](std::string const& warning) { hits += warning; }};
    RowCallback output{[&](Hit const& hit) {
        hits.append(hit.record).append(hit.match).append(hit.gene).append(hit.product);
        hits += std::to_string(hit.distance.value_or(0)) + std::to_string(hit.start);
    }};
    run({.patterns = {{"x(2)"}},
         .options = options,
         .files = {{path}},
         .read_sizes = {chunk_size, 1},
         .rows = &output},
        listener);
    return hits;
}

bool has_sound_annotation(std::string const& path) {
    std::array const ways{Options{.proteins = true}, Options{.features = {"exon", "CDS"}},
                          Options{.circular = true, .promoters = Promoters{5, 3}, .intergenic = true},
                          Options{.annotation = path}, Options{.annotation = path, .proteins = true}};
    return std::all_of(ways.begin(), ways.end(), [&](Options const& options) {
        return unless_refused([&] { return annotated_hits(path, options, 5); }) ==
               unless_refused([&] { return annotated_hits(path, options, 4096); });
    });
}

/// Checksums would stop nearly all changes to a whole workbook, so this one is made round the data: the rows
/// of a worksheet, and after a `~` the shared texts.
std::string workbook_round(std::string_view data) {
    std::size_t const end = std::min(data.find('~'), data.size());
    return zip_of(workbook_parts({{"S", std::string{data.substr(0, end)}}}, std::string{data.substr(end)}));
}

std::string count_matrices(std::string const& path) {
    std::vector<WeightMatrix> matrices = load_matrices({.paths = {path}}).matrices;
    return std::to_string(make_matrix_query(std::move(matrices), {.alphabet = Alphabet::dna})->size());
}

/// `--match exact` compares places, so each field must lie inside its title. Blanks round it change nothing.
bool has_sound_fields(std::string_view header) {
    bool is_sound = true;
    for_each_title(header, [&](std::string_view title) {
        std::string const padded = ' ' + std::string{title} + '\t';
        for (HeaderField const field : {HeaderField::name, HeaderField::organism, HeaderField::gene}) {
            std::string_view const value = field_of(title, field);
            holds_ids(value);
            bool const is_inside =
                value.empty() || (value.begin() >= title.begin() && value.end() <= title.end());
            is_sound = is_sound && is_inside && value == trim(value) && value == field_of(padded, field);
        }
    });
    return is_sound;
}

/// The first byte picks the sizes, and the rest is a gzip file, or a member without its header.
bool inflates_as_zlib(std::string_view data) {
    unsigned const flags = byte_of(data.front());
    UnpackSizes const sizes{.segment = std::size_t{200} << (flags & 3U),
                            .overlap = std::size_t{300} << (flags >> 2U & 3U),
                            .output = std::size_t{77} << (flags >> 5U)};
    std::string file{data.substr(1)};
    if (!file.starts_with('\x1f'))
        file.insert(0, "\x1f\x8b\x08\0\0\0\0\0\0\x03", 10);
    return difference_from_zlib(file, sizes).empty();
}

/// bzip2 is decoded by its library, but cut into blocks by us.
bool is_cut_alike(std::string_view data) {
    Unpacked const whole = unpack(Compression::bzip2, data);
    Unpacked const in_parts = unpack(Compression::bzip2, data, {.segment = 50, .overlap = 200});
    return whole.fault == in_parts.fault && (!whole.fault.empty() || whole.text == in_parts.text);
}

} // namespace

bool withstands(std::string_view target, std::string_view data) {
    if (target == "gzip" || target == "bzip2")
        return data.empty() || (target == "gzip" ? inflates_as_zlib(data) : is_cut_alike(data));
    if (target == "headers")
        return has_sound_fields(data);
    if (target == "motifs")
        return data.empty() || unless_refused([&] { return hits_of(data, "auto"); }) ==
                                   unless_refused([&] { return hits_of(data, "naive"); });
    std::string const path = file_of(target == "worksheets" ? workbook_round(data) : data);
    if (target == "primers" || target == "regions")
        return target == "primers" ? has_sound_pairs(path) : has_sound_regions(path);
    if (target == "annotations")
        return has_sound_annotation(path);
    if (target == "records")
        return unless_refused([&] { return rewritten(path, 5); }) ==
               unless_refused([&] { return rewritten(path, 4096); });
    // A file that yields nothing must be refused.
    return unless_refused(
               [&] { return target == "matrices" ? count_matrices(path) : count_patterns(path); }) != "0";
}

} // namespace motifgrep::test
