#include "scan/sequence_query.hpp"

#include "alphabet/genetic_code.hpp"
#include "match/factory.hpp"
#include "match/matrix/matrix_matcher.hpp"
#include "pattern/motif/compile.hpp"
#include "scan/query_parts.hpp"
#include "scan/scanners.hpp"
#include "support/fault.hpp"
#include "support/instruction_set.hpp"

namespace motifgrep {
namespace {

/// Wraps a scanner for `--trim`, to leave the prefix and the suffix out of each hit. The hits keep their
/// order, so their starts may no longer rise, and one may start past the letters that its piece owns.
class TrimScanner final : public Scanner {
public:
    TrimScanner(Query const& query, std::unique_ptr<Scanner> whole_hits)
        : query_{query}, whole_hits_{std::move(whole_hits)} {}

    Findings scan(Batch const& batch, HitHandler const& handler) override {
        HitQueue cores{false};
        Findings const findings = whole_hits_->scan(batch, [&](BatchHits hits) {
            Trim const trim = query_.trim(query_.alphabet_of(batch));
            for (BatchHit hit : hits) {
                auto const [before, after] = trim.along_plus(hit.strand, query_.translation().codon_width);
                hit.begin += before;
                hit.end -= after;
                cores.add(hit, handler);
            }
        });
        cores.flush(handler);
        return findings;
    }

private:
    Query const& query_;
    std::unique_ptr<Scanner> whole_hits_;
};

/// A query that runs matchers, by a `SearchPlan` that it makes once for each alphabet.
class PlannedQuery : public SiteQuery {
public:
    using SiteQuery::SiteQuery;

    [[nodiscard]] BatchShape shape() const final { return shape_for_reach(reach(), *this); }
    [[nodiscard]] std::unique_ptr<Scanner> make_scanner() const override {
        // On a circle, a hit that starts far from any region may be trimmed into one.
        bool const covers_all = options().trim && options().circular;
        std::unique_ptr<Scanner> scanner = make_scanner({covers_all ? nullptr : regions()});
        if (options().trim)
            scanner = std::make_unique<TrimScanner>(*this, std::move(scanner));
        return within_regions(*this, std::move(scanner));
    }
    [[nodiscard]] std::unique_ptr<Scanner> make_scanner(SearchedStarts searched) const final {
        return make_matcher_scanner(
            *this, reach(), std::move(searched),
            [this](Alphabet alphabet) -> SearchPlan const& { return plan_for(alphabet); });
    }
    Preparation const& prepare(Alphabet alphabet) const final { return plan_for(alphabet).preparation; }

private:
    [[nodiscard]] virtual SearchPlan make_plan(Alphabet alphabet) const = 0;

    SearchPlan const& plan_for(Alphabet alphabet) const {
        return plans_.get(alphabet, [&] { return make_plan(alphabet); });
    }

    ByAlphabet<SearchPlan> plans_;
};

class MotifQuery final : public ListedQuery<PlannedQuery> {
public:
    MotifQuery(PatternList patterns, MotifOptions const& options, Counting counting)
        : ListedQuery{std::move(patterns), options},
          motif_options_{options},
          longest_{check_motifs(list(), translation().pattern_alphabet(options.alphabet), options)},
          algorithm_{algorithm_named(options.algorithm)},
          counting_{counting} {}

    [[nodiscard]] std::vector<AnchoredMotif> motifs(std::size_t pattern, Alphabet alphabet) const override {
        std::vector<AnchoredMotif> motifs;
        reader_for(alphabet).read(list().text(pattern),
                                  [&](AnchoredMotif motif) { motifs.push_back(std::move(motif)); });
        return motifs;
    }

    [[nodiscard]] Trim trim(Alphabet alphabet) const override {
        if (!options().trim)
            return {};
        MotifReader const& reader = reader_for(alphabet);
        return {reader.prefix().longest(), reader.suffix().longest()};
    }

private:
    [[nodiscard]] MotifReader const& reader_for(Alphabet alphabet) const {
        alphabet = translation().pattern_alphabet(alphabet);
        return readers_.get(alphabet, [&] { return MotifReader{alphabet, motif_options_}; });
    }

    /// The search looks back because, with edits, a span that starts earlier may beat a hit. It looks past
    /// the longest hit for what may follow an anchored one: spare bases of a translation, or a protein's
    /// closing stop.
    [[nodiscard]] Reach reach() const override {
        std::size_t const before = 2 * std::min<std::size_t>(options().edits.value_or(0), longest_);
        return {translation().codon_width * before,
                translation().codon_width * longest_ + (translation().code ? 4 : 1)};
    }

    [[nodiscard]] SearchPlan make_plan(Alphabet alphabet) const override {
        SearchPlan plan;
        MatcherFactory factory{algorithm_, counting_, options().threads};
        Strand const strands = strands_for(alphabet, options());
        CompiledMotifs motifs =
            compile_motifs(list(), translation().pattern_alphabet(alphabet), strands, motif_options_);
        plan.shortest_hit = motifs.shortest_hit;
        for (PatternGroup& group : motifs.groups)
            plan.passes.push_back(
                {factory.make(std::move(group.patterns)), group.is_at_start, group.is_at_end, group.reading});
        plan.preparation = {factory.algorithms_used(), std::move(motifs.warnings),
                            motifs.shortest_hit * translation().codon_width,
                            alphabet == Alphabet::protein && looks_like_dna()};
        return plan;
    }

    [[nodiscard]] bool looks_like_dna() const {
        constexpr std::size_t longer_than_chance = 5;
        for (std::size_t pattern = 0; pattern < size(); ++pattern)
            if (std::string_view const text = list().text(pattern);
                text.size() < longer_than_chance || !consists_of("ACGTUNacgtun", text))
                return false;
        return true;
    }

    MotifOptions motif_options_;
    ByAlphabet<MotifReader> readers_;
    std::size_t longest_;
    Algorithm algorithm_;
    Counting counting_;
};

class MatrixQuery final : public PlannedQuery {
public:
    MatrixQuery(std::vector<WeightMatrix> matrices, Options const& options)
        : PlannedQuery{options},
          matrices_{std::move(matrices)},
          algorithm_{algorithm_named(options.algorithm)} {
        require_one_of(std::array{Algorithm::naive, Algorithm::simd}, algorithm_, "matrices");
        if (options.best_site && algorithm_ != Algorithm::naive)
            finders_ = std::vector<BestWindows>(matrices_.begin(), matrices_.end());
    }

    using PlannedQuery::make_scanner;
    [[nodiscard]] std::unique_ptr<Scanner> make_scanner() const override {
        return finders_.empty() ? PlannedQuery::make_scanner()
                                : within_regions(*this, make_best_site_scanner(*this, finders_));
    }

    [[nodiscard]] std::size_t size() const override { return matrices_.size(); }
    [[nodiscard]] std::string_view name(std::size_t pattern) const override {
        return matrices_[pattern].id();
    }
    [[nodiscard]] std::string_view label(std::size_t pattern) const override {
        return matrices_[pattern].name();
    }
    [[nodiscard]] HitKind kind() const override { return HitKind::matrix; }
    [[nodiscard]] WeightMatrix const* matrix(std::size_t pattern) const override {
        return &matrices_[pattern];
    }

private:
    [[nodiscard]] Reach reach() const override {
        std::size_t widest = 0;
        for (WeightMatrix const& matrix : matrices_)
            widest = std::max(widest, matrix.width());
        return {0, widest};
    }

    [[nodiscard]] SearchPlan make_plan(Alphabet alphabet) const override {
        require_dna(alphabet, "`--matrix`"_marked);
        SearchPlan plan{.preparation = {algorithm_ == Algorithm::naive ? "naive" : "simd"}};
        plan.preparation.shortest_hit = reach().after;
        for (WeightMatrix const& matrix : matrices_)
            plan.preparation.shortest_hit = std::min(plan.preparation.shortest_hit, matrix.width());
        plan.passes.push_back({make_matrix_matcher(matrices_, options().strand, algorithm_)});
        return plan;
    }

    std::vector<WeightMatrix> matrices_;
    std::vector<BestWindows> finders_; ///< Only under `--best-site`.
    Algorithm algorithm_;
};

/// Compiles the query at once if the alphabet is given, so that its errors come before any input is read.
template <typename Kind>
std::unique_ptr<Kind> checked(std::unique_ptr<Kind> query) {
    apply_instruction_set_variable();
    Options const& options = query->options();
    if (options.alphabet != Alphabet::automatic)
        query->prepare(options.alphabet);
    return query;
}

} // namespace

std::unique_ptr<Query> make_sequence_query(PatternList patterns, Options const& options, Counting counting) {
    if (options.syntax == Syntax::regex)
        return checked(make_regex_query(std::move(patterns), options));
    return checked(std::make_unique<MotifQuery>(std::move(patterns), MotifOptions{options}, counting));
}

std::unique_ptr<SiteQuery> make_site_query(PatternList patterns, MotifOptions const& options) {
    return checked(std::make_unique<MotifQuery>(std::move(patterns), options, Counting::off));
}

BatchShape shape_for_reach(Reach reach, Query const& query) {
    Options const& options = query.options();
    std::size_t const flank = options.flank.value_or(0) * query.translation().codon_width;
    // A trimmed hit is aligned together with the prefix and suffix that were cut off, so they must be in the
    // batch.
    std::size_t const lead = std::max({reach.before, flank, options.trim ? reach.after : 0});
    // What comes before the start of a circle is known only at its end.
    return {.overlap = options.circular && lead != 0 ? BatchShape::whole_records : reach.after + flank,
            .wrap = options.circular ? reach.after : 0,
            .lead = lead,
            .is_verbatim = options.alphabet == Alphabet::text};
}

std::unique_ptr<Query> make_matrix_query(std::vector<WeightMatrix> matrices, Options const& options) {
    return checked(std::make_unique<MatrixQuery>(std::move(matrices), options));
}

} // namespace motifgrep
