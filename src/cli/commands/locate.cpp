#include "cli/commands/commands.hpp"
#include "output/hit_format.hpp"
#include "scan/hit_builder.hpp"

#include <utility>

namespace motifgrep::cli {
namespace {

class Locator final : public Collector {
public:
    Locator(Run& run, Query const& query, std::optional<std::uint64_t> limit)
        : run_{run},
          query_{query},
          format_{make_hit_format(run.format(), !query.matrices().empty())},
          is_limited_{limit.has_value()},
          rows_left_{limit.value_or(0)} {
        run.write_header(format_->header());
    }

    std::unique_ptr<HitSink> make_sink() override { return std::make_unique<Formatting>(*this); }

private:
    struct Rows {
        Bytes text;
        std::vector<std::size_t> ends; ///< Only under a limit.
    };

    class Formatting final : public HitSink {
    public:
        explicit Formatting(Locator& owner) : owner_{owner}, builder_{owner.query_} {}

        void begin_batch(Batch const& batch) override { builder_.begin(batch); }

        void take(Batch const& batch, BatchHits hits, Outbox& outbox) override {
            Query const& query = owner_.query_;
            bool const has_scores = !query.matrices().empty();
            std::string_view const file = owner_.run_.inputs().paths[batch.file_index];
            for (BatchHit const& hit : hits) {
                std::optional<Scored> const scored =
                    has_scores ? std::optional{builder_.score(hit)} : std::nullopt;
                owner_.format_->append_row(rows_.text,
                                           {builder_.build(hit), query.name(hit.pattern), file, scored});
                if (owner_.is_limited_)
                    rows_.ends.push_back(rows_.text.size());
                if (rows_.text.size() >= rows_worth_writing) {
                    post(outbox);
                    rows_.text.reserve(rows_worth_writing + rows_worth_writing / 16);
                }
            }
        }

        void end_batch(Batch const& /*batch*/, Outbox& outbox) override {
            if (!rows_.text.empty())
                post(outbox);
        }

    private:
        void post(Outbox& outbox) {
            std::size_t const weight = rows_.text.capacity();
            outbox.post(weight, [&owner = owner_, rows = std::exchange(rows_, {})] { owner.write(rows); });
        }

        Locator& owner_;
        HitBuilder builder_;
        Rows rows_;
    };

    void write(Rows const& rows) {
        if (is_limited_ && rows.ends.size() >= rows_left_) {
            run_.write(view(rows.text).substr(0, rows.ends[rows_left_ - 1]));
            throw StopReading{};
        }
        rows_left_ -= rows.ends.size();
        run_.write(view(rows.text));
    }

    Run& run_;
    Query const& query_;
    std::unique_ptr<HitFormat> format_;
    bool is_limited_;
    std::uint64_t rows_left_;
};

} // namespace

int locate(Arguments const& arguments, Console& console) {
    auto const limit = arguments.number<std::uint64_t>(
        "max-hits", 0, std::numeric_limits<std::uint64_t>::max(), "a whole number");
    if (limit)
        arguments.forbid("report", "needs the whole search, which --max-hits would cut short");
    std::unique_ptr<Query> const query = sequence_query_from(arguments, console);
    Run run{arguments, console};
    Locator locator{run, *query, limit};
    if (limit != 0U)
        run.search(*query, locator);
    return run.finish(*query);
}

} // namespace motifgrep::cli
