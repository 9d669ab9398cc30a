#include "checks/check.hpp"

namespace motifgrep {

void checked_search(Query const& query, Inputs const& inputs, std::vector<Collector*> collectors,
                    Observer const& observer, Records records) {
    CheckedSearch const checked{query, inputs.paths, observer.on_warning};
    std::vector<std::unique_ptr<Collector>> checks;
    for (auto const make : {make_origin_check, make_mixture_check, make_no_hit_check, make_product_check})
        collectors.push_back(checks.emplace_back(make(checked)).get());
    search(query, inputs, std::move(collectors), observer, records);
}

} // namespace motifgrep
