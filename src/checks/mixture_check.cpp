#include "checks/check.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

#include <map>

namespace motifgrep {
namespace {

/// What comes before the first of `marks` that `text` has.
std::optional<std::string> before_mark(std::string_view text, std::initializer_list<std::string_view> marks) {
    for (std::string_view const mark : marks)
        if (std::size_t const place = text.rfind(mark); place != std::string_view::npos)
            return std::string{text.substr(0, place)};
    return std::nullopt;
}

/// A file is judged by its name and its first record, so memory grows only with the number of files.
class MixtureCheck final : public Check<> {
public:
    using Check::Check;

    void commit_file(FileOutcome const& outcome) override {
        std::vector<std::string> const& names = first_names_[outcome.file];
        if (names.empty())
            return;
        if (outcome.alphabet)
            by_alphabet_.emplace(*outcome.alphabet, outcome.file);
        if (!holds_reads(outcome.summary.format) && overlap_.empty())
            look_for_overlap(outcome, names);
    }

    void clear_file(std::size_t file) override { first_names_.erase(file); }

    void end_search(Completion /*completion*/) override {
        std::string lines = overlap_;
        if (by_alphabet_.contains(Alphabet::dna) && by_alphabet_.contains(Alphabet::protein))
            lines += fmt::format("\n    {} is DNA, and {} is protein", path(by_alphabet_[Alphabet::dna]),
                                 path(by_alphabet_[Alphabet::protein]));
        if (!lines.empty())
            search_.warn("the results of these files may not belong together; name only those that you mean, "
                         "or choose them with `--glob`"_marked +
                         lines);
    }

private:
    /// The index of the first file with each key. A key is what two overlapping files would share, such as a
    /// record's name.
    using Files = std::map<std::string, std::size_t>;

    void inspect_batch(Batch const& batch, Findings const& /*findings*/, Outbox& outbox,
                       std::monostate& /*state*/) override {
        if (batch.first_record != 0 || batch.pieces.front().offset != 0)
            return;
        std::vector<std::string> names;
        batch.identity(0).for_each_name([&](std::string_view name) { names.emplace_back(name); });
        outbox.post(0, [this, file = batch.file_index, names] { first_names_[file] = names; });
    }

    /// The endings and ids that it looks for are those of NCBI, Prokka and Ensembl.
    void look_for_overlap(FileOutcome const& outcome, std::vector<std::string> const& names) {
        std::string const& own = outcome.input->path;
        std::optional<std::string> const source_record =
            names[0].starts_with("lcl|")
                ? before_mark(names[0].substr(4), {"_cds_", "_rrna_", "_trna_", "_mrna_"})
                : std::nullopt;
        std::optional<std::string> const source_path =
            before_mark(own, {"_cds_from_genomic.", "_rna_from_genomic.", "cds_from_genomic.", ".ffn",
                              ".cds.", ".cdna."});
        if (source_record || source_path) {
            for (std::optional<std::string> const& key : {source_record, source_path})
                add_and_compare(key, outcome.file, parts_, genomes_, "{0} repeats parts of {1}");
            return;
        }
        bool const is_flat = is_flat_file(outcome.summary.format);
        for (std::string const& name : names) {
            add_and_compare(fmt::format("{} {}", name, outcome.summary.residues), outcome.file,
                            is_flat ? flat_files_ : fasta_files_, is_flat ? fasta_files_ : flat_files_,
                            "{0} is a copy of {1}, in another format");
            add_and_compare(name, outcome.file, genomes_, parts_, "{1} repeats parts of {0}");
        }
        add_and_compare(
            before_mark(own, {"_genomic.", ".fna", ".gbk", ".gbff", ".dna.", ".dna_sm.", ".dna_rm."}),
            outcome.file, genomes_, parts_, "{1} repeats parts of {0}");
        // In NCBI's data packages, only the folder tells whose CDS they are.
        if (contains(own, "genomic."))
            add_and_compare(own.substr(0, own.rfind('/') + 1), outcome.file, genomes_, parts_,
                            "{1} repeats parts of {0}");
    }

    void add_and_compare(std::optional<std::string> const& key, std::size_t file, Files& own_kind,
                         Files const& other_kind, std::string_view finding) {
        if (!key)
            return;
        own_kind.emplace(*key, file);
        if (auto const other = other_kind.find(*key); other != other_kind.end() && overlap_.empty())
            overlap_ = "\n    " + fmt::format(fmt::runtime(finding), path(file), path(other->second));
    }

    [[nodiscard]] std::string path(std::size_t file) const { return search_.inputs.files[file].shown(); }

    /// The names of the first record, for each open file.
    std::map<std::size_t, std::vector<std::string>> first_names_;
    std::map<Alphabet, std::size_t> by_alphabet_; ///< The first file of each.
    Files genomes_;
    Files parts_; ///< Files with parts of a genome, such as its CDS.
    Files flat_files_;
    Files fasta_files_;
    std::string overlap_;
};

} // namespace

std::unique_ptr<Collector> make_mixture_check(CheckedSearch const& search) {
    return search.inputs.files.size() > 1 ? std::make_unique<MixtureCheck>(search) : nullptr;
}

} // namespace motifgrep
