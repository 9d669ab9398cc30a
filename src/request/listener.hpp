#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace motifgrep {

/// Gets what a run has to say besides its result: warnings, errors of single files, details and progress.
/// This base class only keeps the warnings and errors; a front end overrides what it wants to show. The texts
/// have their options marked: see `spell_as_flags`.
class Listener {
public:
    enum class Kind : std::uint8_t { detail, warning, error };

    Listener() = default;
    Listener(Listener const&) = delete;
    Listener& operator=(Listener const&) = delete;
    virtual ~Listener() = default;

    /// A warning with the same text as an earlier one is dropped.
    void warn(std::string const& text) {
        if (warnings_.insert(text).second)
            say(Kind::warning, notes_.emplace_back(text));
    }

    void warn_all(std::vector<std::string> const& texts) {
        for (std::string const& text : texts)
            warn(text);
    }

    void report_error(std::string const& text) { say(Kind::error, notes_.emplace_back(text)); }

    /// The warnings and errors so far.
    [[nodiscard]] std::vector<std::string> const& notes() const { return notes_; }

    /// Shows a message to the user.
    virtual void say(Kind /*kind*/, std::string const& /*text*/) {}

    /// `total` is the bytes to read, if that is known.
    virtual void begin_progress(std::optional<std::uint64_t> /*total*/) {}
    virtual void advance(std::uint64_t /*bytes*/) {}
    virtual void end_progress() {}

    /// Called before results are written to a terminal, where they would mix with the bar.
    virtual void clear_progress_bar() {}

private:
    std::vector<std::string> notes_;
    std::set<std::string> warnings_;
};

/// A listener that passes every message to a function.
class WarningCallback final : public Listener {
public:
    explicit WarningCallback(std::function<void(std::string const&)> on_warning)
        : on_warning_{std::move(on_warning)} {}

    void say(Kind /*kind*/, std::string const& text) override { on_warning_(text); }

private:
    std::function<void(std::string const&)> on_warning_;
};

} // namespace motifgrep
