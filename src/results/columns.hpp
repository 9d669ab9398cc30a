#pragma once

#include "results/row.hpp"

#include <algorithm>
#include <cmath>
#include <variant>
#include <vector>

// Every column that any table can have. The output formats, the library and Python all read this list.
namespace motifgrep {

/// A column: its title, and the member of `Row` that fills its cells.
struct Column {
    /// Text that the program chose, such as a strand's sign, and that therefore needs no escaping.
    struct Word {
        std::string_view Row::*member;
    };

    /// A whole number that may be negative, or missing.
    using Signed = std::optional<std::int64_t> Row::*;

    struct Decimal {
        double Row::*member;
        int digits;
        bool has_exponent = false;
        bool is_logarithm = false; ///< If so, the member is the natural logarithm of the number.

        [[nodiscard]] double plain(double value) const { return is_logarithm ? std::exp(value) : value; }
    };

    /// A cell of a count matrix: `Row::wide_counts[index]`.
    struct WideCount {
        std::size_t index;
    };

    /// What a table must have for this column to make sense. `check_request` refuses the column otherwise.
    enum class Need : std::uint8_t { nothing, listed_patterns, one_record, alignment, strand_counts, gene };

    std::string_view title;
    std::variant<std::string_view Row::*, Word, std::uint64_t Row::*, std::uint32_t Row::*, Signed, Decimal,
                 WideCount>
        cell;
    Need need = Need::nothing;
    std::string_view word = title; ///< The word that adds it under `--with`.

    /// Calls the member of `take` that fits the column's type, with the row's cell: `text`, `word`, `number`,
    /// `signed_number` or `decimal`.
    template <typename Take>
    void read(Row const& row, Take&& take) const {
        std::visit(
            [&]<typename Kind>(Kind const& kind) {
                if constexpr (std::is_same_v<Kind, WideCount>)
                    take.number(row.wide_counts[kind.index]);
                else if constexpr (std::is_same_v<Kind, Decimal>)
                    take.decimal(row.*kind.member, kind);
                else if constexpr (std::is_same_v<Kind, Signed>)
                    take.signed_number(row.*kind);
                else if constexpr (std::is_same_v<Kind, Word>)
                    take.word(row.*kind.member);
                else if constexpr (std::is_same_v<Kind, std::string_view Row::*>)
                    take.text(row.*kind);
                else
                    take.number(row.*kind);
            },
            cell);
    }
};

namespace column {

inline constexpr Column record{"record", &Row::record};
inline constexpr Column pattern{"pattern", &Row::name};
inline constexpr Column pair{"pair", &Row::name};
inline constexpr Column name{"name", &Row::name};
inline constexpr Column strand{"strand", Column::Word{&Row::sign}};
inline constexpr Column start{"start", &Row::start};
inline constexpr Column end{"end", &Row::end};
inline constexpr Column length{"length", &Row::length};
inline constexpr Column mismatches{"mismatches", &Row::mismatches};
inline constexpr Column edits{"edits", &Row::mismatches};
inline constexpr Column forward_errors{"forward_errors", &Row::forward_errors};
inline constexpr Column reverse_errors{"reverse_errors", &Row::reverse_errors};
inline constexpr Column score{"score", Column::Decimal{&Row::score, 3}};
inline constexpr Column p_value{"p_value", Column::Decimal{&Row::p_value, 2, true}};
inline constexpr Column match{"match", &Row::match};
inline constexpr Column sequence{"sequence", &Row::match};
inline constexpr Column file{"file", &Row::file};
inline constexpr Column upstream{"upstream", &Row::upstream};
inline constexpr Column downstream{"downstream", &Row::downstream};
inline constexpr Column region{"region", &Row::region};
inline constexpr Column offset{"offset", &Row::offset};
inline constexpr Column label{"label", &Row::label, Column::Need::listed_patterns};
inline constexpr Column description{"description", &Row::description, Column::Need::one_record};
inline constexpr Column cigar{"cigar", &Row::cigar, Column::Need::alignment};
inline constexpr Column gene{"gene", &Row::gene, Column::Need::gene};
inline constexpr Column gene_id{"gene_id", &Row::gene_id, Column::Need::gene, "gene"};
inline constexpr Column gene_strand{"gene_strand", Column::Word{&Row::gene_sign}, Column::Need::gene, "gene"};
inline constexpr Column distance{"distance", &Row::distance, Column::Need::gene, "gene"};
inline constexpr Column product{"product", &Row::product, Column::Need::gene, "gene"};
inline constexpr Column hits{"hits", &Row::hits};
inline constexpr Column occurrences{"occurrences", &Row::hits};
inline constexpr Column count{"count", &Row::hits};
inline constexpr Column records{"records", &Row::records};
inline constexpr Column plus{"plus", &Row::plus, Column::Need::strand_counts, "strands"};
inline constexpr Column minus{"minus", &Row::minus, Column::Need::strand_counts, "strands"};
inline constexpr Column with_hit{"with_hit", &Row::records};
inline constexpr Column sequences{"sequences", &Row::sequences};
inline constexpr Column control_with_hit{"control_with_hit", &Row::control_records};
inline constexpr Column control_sequences{"control_sequences", &Row::control_sequences};
inline constexpr Column control_hits{"control_hits", &Row::control_hits};
inline constexpr Column fold{"fold", Column::Decimal{&Row::fold, 3}};
inline constexpr Column test_p_value{"p_value", Column::Decimal{&Row::log_p_value, 2, true, true}};
inline constexpr Column q_value{"q_value", Column::Decimal{&Row::log_q_value, 2, true, true}};
inline constexpr Column algorithm{"algorithm", Column::Word{&Row::algorithm}};
inline constexpr Column comparisons{"comparisons", &Row::comparisons};
inline constexpr Column setup_seconds{"setup_seconds", Column::Decimal{&Row::setup_seconds, 6}};
inline constexpr Column search_seconds{"search_seconds", Column::Decimal{&Row::search_seconds, 6}};
inline constexpr Column mb_per_second{"mb_per_second", Column::Decimal{&Row::mb_per_second, 1}};

/// The columns that `--with` can add.
inline constexpr std::array optional{label, description, cigar,       plus,     minus,
                                     gene,  gene_id,     gene_strand, distance, product};

} // namespace column

using Columns = std::vector<Column>;

/// Whether `columns` has that column. A column of a count matrix never counts: it is named after a file or a
/// pattern, which may be called anything.
inline bool is_among(std::span<Column const> columns, Column const& column) {
    return std::any_of(columns.begin(), columns.end(), [&](Column const& each) {
        return each.title == column.title && !std::holds_alternative<Column::WideCount>(each.cell);
    });
}

} // namespace motifgrep
