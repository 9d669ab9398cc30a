#include "pattern/matrix/matrix_file.hpp"

#include "io/text_file.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <numeric>
#include <utility>

namespace motifgrep {
namespace {

constexpr std::string_view only_nucleotides = "only matrices of A, C, G and T or U can be scanned";

/// The word after `key` in a line such as "alength= 4 w= 19"; empty if there is none.
std::string_view value_of(std::string_view key, std::string_view line) {
    std::vector<std::string_view> const words = split(line, " \t=:");
    auto const found = std::find(words.begin(), words.end(), key);
    return words.end() - found > 1 ? *(found + 1) : std::string_view{};
}

class MatrixFileReader {
public:
    explicit MatrixFileReader(std::string const& path) : path_{path}, file_{path} {}

    std::vector<CountMatrix> read() {
        advance();
        std::uint64_t const first_line = file_.line_number();
        if (line_ && (line_->starts_with('>') || is_count_row()))
            while (line_)
                read_counts();
        else
            read_meme();
        if (matrices_.empty())
            throw Fault(std::max<std::uint64_t>(first_line, 1),
                        "this is no JASPAR or MEME file, nor four rows of counts for A, C, G and T");
        return std::move(matrices_);
    }

private:
    void advance() {
        while ((line_ = file_.next_line()) && (trim(*line_).empty() || trim(*line_).starts_with('#'))) {
        }
        if (line_)
            line_ = trim(*line_);
    }

    [[nodiscard]] std::vector<std::string_view> cells() const { return split(*line_, " \t[]|:,;\""); }

    [[nodiscard]] bool is_count_row() const {
        std::vector<std::string_view> const words = cells();
        return !words.empty() && (words.front().size() == 1 || parse_number<double>(words.front())) &&
               parse_number<double>(words.back());
    }

    [[nodiscard]] double number(std::string_view word) const {
        std::optional<double> const value = parse_number<double>(word);
        // The bound keeps sums of counts finite.
        constexpr double largest = 1e100;
        if (!value || !(*value >= 0 && *value <= largest))
            fail(fmt::format("expected a number of 0 or more, not {}", quote(word)));
        return *value;
    }

    /// One matrix of four rows, with or without a header and letters before the rows.
    void read_counts() {
        CountMatrix matrix{.id = std::filesystem::path{path_}.stem()};
        if (line_->starts_with('>')) {
            std::string_view const header = trim(line_->substr(1));
            matrix.id = header.empty() ? matrix.id : first_word(header);
            matrix.name = trim(header.substr(first_word(header).size()));
            advance();
        } else if (!matrices_.empty()) {
            fail(fmt::format("a fifth row; give a row for each base, not for each position; {}",
                             only_nucleotides));
        }
        std::array<bool, 4> is_read{};
        for (std::size_t row = 0; row < 4; ++row, advance()) {
            if (!line_ || line_->starts_with('>'))
                fail(fmt::format("matrix {} has {} rows, not four", quote(matrix.id), row));
            if (std::exchange(is_read[read_count_row(row, matrix)], true))
                fail("a second row for the same base; a matrix has just four rows, and no titles");
        }
        matrices_.push_back(std::move(matrix));
    }

    /// Returns the base that the row is for.
    std::size_t read_count_row(std::size_t row, CountMatrix& matrix) const {
        std::vector<std::string_view> words = cells();
        // Commas part the counts only if nothing else does.
        std::vector<std::string_view> const parts = split(*line_, " \t;\"");
        auto const has_inner_comma = [](std::string_view part) {
            return part.substr(0, part.size() - 1).find(',') != std::string_view::npos &&
                   is_digit(part.front());
        };
        if (parts.size() > 2 && std::any_of(parts.begin(), parts.end(), has_inner_comma))
            fail("a comma inside a number; write decimal points, and no thousands separators");
        std::size_t base = row;
        if (!words.empty() && words.front().size() == 1 && is_letter(words.front()[0])) {
            base = std::string_view{"ACGTU"}.find(to_upper(words.front()[0]));
            if (base == std::string_view::npos)
                fail(fmt::format("a row for {}; {}", quote(words.front()), only_nucleotides));
            base = std::min<std::size_t>(base, 3);
            words.erase(words.begin());
        }
        if (is_one_of('[', *line_) && !is_one_of(']', *line_))
            fail("the row is cut short: its ']' is missing");
        if (row == 0)
            matrix.columns.resize(checked_width(words.size()));
        if (words.size() != matrix.columns.size())
            fail(fmt::format("{} counts, but the first row has {}", words.size(), matrix.columns.size()));
        for (std::size_t column = 0; column < words.size(); ++column)
            matrix.columns[column][base] = number(words[column]);
        return base;
    }

    void read_meme() {
        std::optional<CountMatrix> open;
        while (line_) {
            std::vector<std::string_view> const words = split(*line_);
            if (words[0] == "MOTIF" && words.size() > 1) {
                if (open)
                    break;
                open = CountMatrix{.id = std::string{words[1]}};
                if (words.size() > 2 && words[2] != "width")
                    open->name = words[2];
            } else if (line_->starts_with("ALPHABET=")) {
                if (std::string_view const letters = trim(line_->substr(line_->find('=') + 1));
                    letters != "ACGT" && letters != "ACGU")
                    fail(fmt::format("the alphabet is {}; {}", quote(letters), only_nucleotides));
            } else if (line_->starts_with("letter-probability matrix")) {
                if (!open)
                    fail("a matrix with no MOTIF line above it");
                matrices_.push_back(read_probabilities(*std::exchange(open, std::nullopt)));
                continue;
            }
            advance();
        }
        if (open)
            fail(fmt::format("motif {} has no letter-probability matrix", quote(open->id)));
    }

    CountMatrix read_probabilities(CountMatrix matrix) {
        constexpr double default_sites = 20;
        constexpr double rounding_allowed = 0.05;
        auto const stated = [&](std::string_view key) {
            return value_of(key, *line_).empty() ? 0 : number(value_of(key, *line_));
        };
        if (stated("alength") != 0 && stated("alength") != 4)
            fail(fmt::format("the alphabet has {} letters; {}", stated("alength"), only_nucleotides));
        double const width = stated("w");
        double const sites = stated("nsites") == 0 ? default_sites : stated("nsites");
        for (advance(); line_ && parse_number<double>(first_word(*line_)); advance()) {
            std::vector<std::string_view> const words = split(*line_);
            if (words.size() != 4)
                fail(fmt::format("{} probabilities in a row, not four; {}", words.size(), only_nucleotides));
            BaseValues& column = matrix.columns.emplace_back();
            std::transform(words.begin(), words.end(), column.begin(),
                           [&](std::string_view word) { return number(word) * sites; });
            if (std::abs(std::accumulate(column.begin(), column.end(), 0.0) / sites - 1) > rounding_allowed)
                fail("the probabilities of this row do not add up to 1");
        }
        if (auto const rows = static_cast<double>(checked_width(matrix.columns.size()));
            width != 0 && rows != width)
            fail(fmt::format("motif {} has {} rows, but its w= says {}", quote(matrix.id), rows, width));
        return matrix;
    }

    [[nodiscard]] std::size_t checked_width(std::size_t width) const {
        if (width == 0 || width > matrix_width_limit)
            fail(fmt::format("a matrix of {} positions; it needs from 1 to {}", width, matrix_width_limit));
        return width;
    }

    [[noreturn]] void fail(std::string const& cause) const { throw Fault(file_.line_number(), cause); }

    std::string path_;
    TextFile file_;
    std::optional<std::string_view> line_;
    std::vector<CountMatrix> matrices_;
};

} // namespace

std::vector<CountMatrix> read_matrix_file(std::string const& path) {
    return blaming<QueryError>(path, [&] { return MatrixFileReader{path}.read(); });
}

} // namespace motifgrep
