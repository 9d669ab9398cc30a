#include "results/report/top_profiles.hpp"

namespace motifgrep::report {

TopProfiles::TopProfiles(std::size_t patterns, HitsOf hits_of)
    : hits_of_{std::move(hits_of)}, slot_of_(patterns, others) {}

void TopProfiles::admit(std::uint32_t pattern, std::uint64_t hits) {
    constexpr std::size_t most_patterns = 256;
    std::vector<Slot>& slots = current_.slots;
    if (slots.size() <= most_patterns) {
        slot_of_[pattern] = static_cast<std::uint16_t>(slots.size());
        slots.push_back({pattern});
        return;
    }
    auto const last =
        std::min_element(slots.begin() + 1, slots.end(), [&](Slot const& one, Slot const& other) {
            return hits_of_(one.pattern) < hits_of_(other.pattern);
        });
    // Without a margin, patterns that are about as common would swap places all the time.
    current_.hits_to_beat = hits_of_(last->pattern) + hits_of_(last->pattern) / 8;
    if (hits <= current_.hits_to_beat)
        return;
    writable(others).pool(*last->profile);
    slot_of_[pattern] = std::exchange(slot_of_[last->pattern], others);
    *last = {pattern};
}

void TopProfiles::roll_back() {
    for (Slot const& slot : std::span{current_.slots}.subspan(1))
        slot_of_[slot.pattern] = others;
    current_ = committed_;
    for (std::size_t slot = 1; slot < current_.slots.size(); ++slot)
        slot_of_[current_.slots[slot].pattern] = static_cast<std::uint16_t>(slot);
}

Profile const* TopProfiles::find(std::size_t pattern) const {
    return slot_of_[pattern] == others ? nullptr : current_.slots[slot_of_[pattern]].profile.get();
}

Profile TopProfiles::pooled() const {
    Profile sum;
    for (Slot const& slot : current_.slots)
        sum.pool(*slot.profile);
    return sum;
}

} // namespace motifgrep::report
