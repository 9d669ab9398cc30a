#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace motifgrep {

/// Is told what a run has to say besides its result. This one only keeps the warnings and errors.
class Listener {
public:
    enum class Kind : std::uint8_t { detail, warning, error };

    Listener() = default;
    Listener(Listener const&) = delete;
    Listener& operator=(Listener const&) = delete;
    virtual ~Listener() = default;

    /// Each warning is given once.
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

    virtual void say(Kind /*kind*/, std::string const& /*text*/) {}

    /// `total` is the bytes to read, if that is known.
    virtual void begin_progress(std::optional<std::uint64_t> /*total*/) {}
    virtual void advance(std::uint64_t /*bytes*/) {}
    virtual void end_progress() {}

    /// Results are about to go to a terminal.
    virtual void clear_progress_bar() {}

private:
    std::vector<std::string> notes_;
    std::set<std::string> warnings_;
};

/// Passes the warnings to a function.
class WarningCallback final : public Listener {
public:
    explicit WarningCallback(std::function<void(std::string const&)> on_warning)
        : on_warning_{std::move(on_warning)} {}

    void say(Kind /*kind*/, std::string const& text) override { on_warning_(text); }

private:
    std::function<void(std::string const&)> on_warning_;
};

} // namespace motifgrep
