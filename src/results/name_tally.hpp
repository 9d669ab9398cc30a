#pragma once

#include "names/header.hpp"
#include "pipeline/search.hpp"

#include <unordered_map>

namespace motifgrep {

struct NameCount {
    std::string_view name;
    std::uint64_t count;
};

/// Counts the values of one field over all headers of the files that are read whole.
class NameTally final : public Collector {
public:
    explicit NameTally(Field field) : field_{field} {}

    std::unique_ptr<HitSink> make_sink() override;
    void end_file(std::size_t file, bool is_whole) override;

    /// By falling count, then by name.
    [[nodiscard]] std::vector<NameCount> ranking() const;

    /// How many titles lack the field.
    [[nodiscard]] std::uint64_t nameless() const;

private:
    struct Hash : std::hash<std::string_view> {
        using is_transparent = void;
    };
    using Counts = std::unordered_map<std::string, std::uint64_t, Hash, std::equal_to<>>;
    class Sink;

    void count(std::string_view lines);

    Field field_;
    Counts file_;
    Counts totals_;
};

} // namespace motifgrep
