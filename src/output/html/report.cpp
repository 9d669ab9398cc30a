#include "output/html/report.hpp"

#include "output/html/page.hpp"

namespace motifgrep {
namespace {

class HtmlReport final : public Report {
public:
    explicit HtmlReport(Query const& query) : query_{query}, overview_{query} {}

    std::unique_ptr<HitSink> make_sink() override {
        return report::make_digest_sink(query_,
                                        [this](report::Digest const& digest) { overview_.add(digest); });
    }
    void end_file(FileOutcome const& outcome) override { overview_.end_file(outcome.file, outcome.is_whole); }

    [[nodiscard]] std::string page(RunSummary const& run) const override {
        return report::draw_page(overview_, run);
    }

private:
    Query const& query_;
    report::Overview overview_;
};

} // namespace

std::unique_ptr<Report> make_report(Query const& query) {
    return std::make_unique<HtmlReport>(query);
}

} // namespace motifgrep
