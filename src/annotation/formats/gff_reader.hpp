#pragma once

#include "annotation/formats/attributes.hpp"
#include "support/hash_index.hpp"

#include <map>

namespace motifgrep {

/// Whether it is a setting for a genome browser, which may stand among the features.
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

    /// The records that have features, in the order of the file. It may then read another file.
    std::vector<RecordFeatures> finish();

private:
    struct Record {
        RecordFeatures content;
        HashIndex index;
        std::vector<Feature*> indexed; ///< Those that later lines may add to.
        std::vector<bool> has_type;    ///< By its number.
        Feature const* last_transcript = nullptr;
    };

    /// What is done with the lines of a type.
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

} // namespace motifgrep
