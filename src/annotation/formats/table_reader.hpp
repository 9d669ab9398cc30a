#pragma once

#include "annotation/formats/attributes.hpp"
#include "input/formats/flat_file_header.hpp"

namespace motifgrep {

/// Reads the feature table of one GenBank or EMBL entry after another. Throws `Fault`.
class TableReader {
public:
    explicit TableReader(FeatureNeeds const& needs) : needs_{needs} {}

    /// EMBL's lines come without their `FT`.
    void add_line(std::string_view line, std::uint64_t number, FlatFileHeader const& header);

    /// Those of the entry whose table has ended.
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
    std::string_view* slot_ = nullptr; ///< Of the qualifier at hand, if it is of use.
    std::string value_;
    std::uint64_t qualifier_line_ = 0;
    bool is_quoted_ = false;
    bool is_quote_open_ = false;
    bool ends_in_quote_ = false;
};

} // namespace motifgrep
