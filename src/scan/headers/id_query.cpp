#include "scan/headers/header_query.hpp"
#include "scan/scanners.hpp"
#include "support/hash_index.hpp"
#include "support/instruction_set.hpp"

#include <algorithm>

namespace motifgrep {
namespace {

constexpr std::size_t look_ahead = HashIndex::look_ahead;

/// A hash set of the distinct ids, numbered in the order of the list. Their text stays in the list.
class IdSet {
public:
    IdSet(PatternList ids, bool ignores_case)
        : ids_{std::move(ids)}, ignores_case_{ignores_case}, index_{ids_.size()} {
        for (std::uint32_t index = 0; index < ids_.size(); ++index) {
            if (index + look_ahead < ids_.size())
                prefetch(ids_.text(index + look_ahead));
            std::string_view const id = ids_.text(index);
            if (index_.add(hash_of(id), [&](std::uint32_t number) { return is_same((*this)[number], id); }) ==
                size())
                distinct_.push_back(index);
        }
    }

    [[nodiscard]] std::size_t size() const { return distinct_.size(); }
    [[nodiscard]] std::string_view operator[](std::size_t number) const {
        return ids_.text(distinct_[number]);
    }

    [[nodiscard]] std::optional<std::uint32_t> find(std::string_view id) const {
        return index_.find(hash_of(id), [&](std::uint32_t number) { return is_same((*this)[number], id); });
    }

    void prefetch(std::string_view id) const { index_.prefetch(hash_of(id)); }

private:
    [[nodiscard]] std::uint32_t hash_of(std::string_view id) const {
        std::hash<std::string_view> const hash;
        return static_cast<std::uint32_t>(ignores_case_ ? hash(to_upper(id)) : hash(id));
    }

    [[nodiscard]] bool is_same(std::string_view one, std::string_view other) const {
        return one == other || (ignores_case_ && to_upper(one) == to_upper(other));
    }

    PatternList ids_;
    bool ignores_case_;
    HashIndex index_;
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
            batch.identity(index).for_each_name(look_up);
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
