#pragma once

#include "annotation/feature.hpp"
#include "input/formats/flat_file_header.hpp"
#include "support/hash_index.hpp"

#include <functional>
#include <map>

// The readers of annotation formats, which all produce the `RecordFeatures` of `feature.hpp`. Each has a .cpp
// file of its own in this folder.
namespace motifgrep {

inline constexpr std::size_t location_depth_limit = 32;

/// Reads a location of the INSDC feature table, such as `complement(join(<1..20,31..90))`, with no blanks in
/// it. The parts are from 5' to 3'. There are none if any of it lies in another entry, between two bases, or
/// at an unknown place. `circle` is the length of a circular record, or else 0. Throws `Fault`.
FeatureParts parts_of_location(std::string_view text, std::size_t circle = 0);

/// A feature as its attributes, or the qualifiers of a feature table, describe it. The formats share most
/// keys.
struct Attributes : Feature {
    std::string_view transcript_id;
    std::string_view label;
    std::string_view organism;
    std::string_view code_text;
    std::string_view codon_start;
    std::string_view rank;
    std::string_view pseudo;
    std::string_view biotype;
    std::string_view partial;
    std::string_view start_range;
    std::string_view end_range;
    std::string_view circular;
    std::string_view tag; ///< Set only by `cds_start_NF`, which marks a CDS with no start.

    /// The member that holds the value of `key`, or null if that key is not used.
    std::string_view* slot_for(std::string_view key);

    /// Stores a value in its slot. The first value wins, except that `gene` overrides `gene_name`, and that
    /// all values of `transl_except` are joined, in `texts`.
    void set(std::string_view* slot, std::string_view key, std::string_view value, TextPool& texts);

    /// Fills in the members of `Feature` that depend on several keys. Throws `Fault`.
    void derive_fields();
};

/// Reads the ninth column of GFF3 or GTF, and returns whether it was GTF. Values that have to be decoded are
/// kept in `texts`. Throws `Fault`.
bool read_attributes(std::string_view column, Attributes& attributes, TextPool& texts);

/// Decodes escapes such as `%2C`. An escaped control character, such as a tab, becomes a space.
std::string percent_decoded(std::string_view text);

/// Whether the line is a setting for a genome browser. Such lines may stand among the features.
inline bool is_for_browser(std::string_view line) {
    return line.starts_with("track ") || line.starts_with("browser ");
}

/// Reads GFF3 and GTF, which differ only in their ninth column. Lines may come in any order. Those of one
/// feature, and the exons or CDS of one transcript, become the parts of one `Feature`.
class GffReader {
public:
    explicit GffReader(FeatureNeeds const& needs) : needs_{needs} {}

    /// Throws `Fault`.
    void add_line(std::string_view line, std::uint64_t number);

    /// Returns the records that have features, in the order of the file, and resets the reader.
    std::vector<RecordFeatures> finish();

private:
    struct Record {
        RecordFeatures content;
        HashIndex index;
        /// The features that `index` numbers. Later lines may add parts to them.
        std::vector<Feature*> indexed;
        std::vector<bool> has_type; ///< Indexed by `Type::number`.
        Feature const* last_transcript = nullptr;
    };

    /// How the lines of one feature type are handled. Cached, as a file has few types.
    struct Type {
        std::size_t number;
        FeatureKind kind;
        bool is_kept;
        bool keeps_parts;
    };

    void read_feature(std::string_view line, std::uint64_t number);
    void read_directive(std::string_view line);
    Record& record_named(std::string_view name);
    Type const& type_in(Record& record, std::string_view name);
    Feature& feature_for(Record& record, Attributes const& attributes, Type const& type) const;

    FeatureNeeds const& needs_;
    std::deque<Record> records_;
    std::map<std::string, Record*, std::less<>> by_name_;
    std::pair<std::string_view, Record*> last_;
    std::map<std::string, Type, std::less<>> types_;
};

/// Reads the feature table of one GenBank or EMBL entry after another. Throws `Fault`.
class TableReader {
public:
    explicit TableReader(FeatureNeeds const& needs) : needs_{needs} {}

    /// EMBL's lines come without their `FT`.
    void add_line(std::string_view line, std::uint64_t number, FlatFileHeader const& header);

    /// Returns the features of the entry whose table has just ended, and resets the reader.
    RecordFeatures finish(FlatFileHeader const& header);

private:
    enum class State : std::uint8_t { before, location, qualifier, after };

    void begin_feature(std::string_view text, std::uint64_t number);
    void begin_qualifier(std::string_view text, std::uint64_t number);
    void add_to_value(std::string_view text);
    void end_qualifier();
    void end_feature(FlatFileHeader const& header);
    void close_quote();

    FeatureNeeds const& needs_;
    RecordFeatures record_;
    State state_ = State::before;
    Attributes feature_;
    bool is_kept_ = false;
    std::string location_;
    std::string_view* slot_ = nullptr; ///< Where the current qualifier goes. Null if it is not used.
    std::string value_;
    std::uint64_t qualifier_line_ = 0;
    bool is_quoted_ = false;
    bool is_quote_open_ = false;
    bool ends_in_quote_ = false;
};

/// Reads a GFF3, GTF, GenBank or EMBL file, and calls `add` with the features of each record. Sequences are
/// skipped. Throws `InputError` if the file cannot be read, and `Fault` if it is malformed.
void read_annotation_file(std::string const& path, FeatureNeeds const& needs,
                          std::function<void(RecordFeatures)> const& add);

} // namespace motifgrep
