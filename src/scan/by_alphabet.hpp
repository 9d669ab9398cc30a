#pragma once

#include <motifgrep/options.hpp>

#include <map>
#include <mutex>

namespace motifgrep {

/// What a query makes for each alphabet that turns up, on the thread that first meets it.
template <typename Value>
class ByAlphabet {
public:
    template <typename Make>
    Value const& get(Alphabet alphabet, Make make) const {
        std::lock_guard const lock{mutex_};
        auto const found = values_.find(alphabet);
        return (found != values_.end() ? found : values_.emplace(alphabet, make()).first)->second;
    }

private:
    mutable std::mutex mutex_;
    mutable std::map<Alphabet, Value> values_;
};

} // namespace motifgrep
