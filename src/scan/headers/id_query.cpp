#include "scan/headers/id_query.hpp"

#include "scan/hit_queue.hpp"
#include "support/instruction_set.hpp"

#include <algorithm>
#include <bit>

namespace motifgrep {
namespace {

/// How many ids before its turn a slot is fetched. With a million ids, waiting for slots took half the time.
constexpr std::size_t look_ahead = 8;

/// The distinct ids, numbered in the order of the list, in an open hash table over the list's own text. A set
/// of strings would allocate twice for each.
class IdSet {
public:
    IdSet(PatternList ids, bool ignores_case)
        : ids_{std::move(ids)}, ignores_case_{ignores_case}, slots_(std::bit_ceil(2 * ids_.size() + 1)) {
        for (std::uint32_t index = 0; index < ids_.size(); ++index) {
            if (index + look_ahead < ids_.size())
                prefetch(ids_.text(index + look_ahead));
            std::uint32_t const hash = hash_of(ids_.text(index));
            if (Slot& slot = slots_[place_of(ids_.text(index), hash)]; slot.number == none) {
                slot = {hash, static_cast<std::uint32_t>(distinct_.size())};
                distinct_.push_back(index);
            }
        }
    }

    [[nodiscard]] std::size_t size() const { return distinct_.size(); }
    [[nodiscard]] std::string_view operator[](std::size_t number) const {
        return ids_.text(distinct_[number]);
    }

    [[nodiscard]] std::optional<std::uint32_t> find(std::string_view id) const {
        std::uint32_t const number = slots_[place_of(id, hash_of(id))].number;
        return number == none ? std::nullopt : std::optional{number};
    }

    void prefetch(std::string_view id) const {
        __builtin_prefetch(&slots_[hash_of(id) & (slots_.size() - 1)]);
    }

private:
    static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

    /// The hash spares a look at the text, which is seldom in the cache.
    struct Slot {
        std::uint32_t hash = 0;
        std::uint32_t number = none;
    };

    [[nodiscard]] std::uint32_t hash_of(std::string_view id) const {
        std::hash<std::string_view> const hash;
        return static_cast<std::uint32_t>(ignores_case_ ? hash(to_upper(id)) : hash(id));
    }

    [[nodiscard]] bool is_same(std::string_view one, std::string_view other) const {
        return one == other || (ignores_case_ && to_upper(one) == to_upper(other));
    }

    /// The slot that holds the id, or else the free one where it belongs.
    [[nodiscard]] std::size_t place_of(std::string_view id, std::uint32_t hash) const {
        for (std::size_t place = hash;; ++place) {
            place &= slots_.size() - 1;
            Slot const slot = slots_[place];
            if (slot.number == none || (slot.hash == hash && is_same((*this)[slot.number], id)))
                return place;
        }
    }

    PatternList ids_;
    bool ignores_case_;
    Buffer<Slot> slots_;
    std::vector<std::uint32_t> distinct_; ///< Where each first stands in the list.
};

class IdScanner final : public Scanner {
public:
    IdScanner(IdSet const& ids, bool is_for_mates) : ids_{ids}, is_for_mates_{is_for_mates} {}

    Findings scan(Batch const& batch, HitHandler const& handler) override {
        HitQueue hits{false};
        for (std::size_t index = 0; index < batch.pieces.size(); ++index) {
            if (index + look_ahead < batch.pieces.size())
                ids_.prefetch(batch.id(batch.pieces[index + look_ahead]));
            auto const look_up = [&](std::string_view key) {
                if (std::optional<std::uint32_t> const number = ids_.find(key))
                    hits.add({index, 0, 0, *number, 0, Strand::plus}, handler);
            };
            std::string_view const id = batch.id(batch.pieces[index]);
            batch.for_each_name(index, look_up);
            // Not `.1` or `_1`, which also number reads: `SRR1` would pull `SRR1.1`.
            if (is_for_mates_ && (id.ends_with("/1") || id.ends_with("/2")))
                look_up(id.substr(0, id.size() - 2));
        }
        hits.flush(handler);
        return {};
    }

private:
    IdSet const& ids_;
    bool is_for_mates_;
};

class IdQuery final : public Query {
public:
    IdQuery(PatternList ids, Options const& options, IdRules rules)
        : Query{options}, ids_{std::move(ids), rules.ignores_case}, is_for_mates_{rules.is_for_mates} {}

    [[nodiscard]] std::size_t size() const override { return ids_.size(); }
    [[nodiscard]] std::string_view name(std::size_t pattern) const override { return ids_[pattern]; }
    [[nodiscard]] HitKind kind() const override { return HitKind::id; }
    [[nodiscard]] BatchShape shape() const override { return {.keeps_letters = false}; }
    [[nodiscard]] std::unique_ptr<Scanner> make_scanner() const override {
        return std::make_unique<IdScanner>(ids_, is_for_mates_);
    }
    Preparation const& prepare(Alphabet /*alphabet*/) const override { return preparation_; }

private:
    IdSet ids_;
    bool is_for_mates_;
    Preparation preparation_{"hash table"};
};

} // namespace

std::unique_ptr<Query> make_id_query(PatternList ids, Options const& options, IdRules rules) {
    apply_instruction_set_variable();
    return std::make_unique<IdQuery>(std::move(ids), options, rules);
}

} // namespace motifgrep
