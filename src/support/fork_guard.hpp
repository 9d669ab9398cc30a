#pragma once

namespace motifgrep {

/// Makes `fork` wait for as long as the guard lives. The child of a fork has only the thread that called it,
/// so a lock that another thread held just then would stay locked for ever. A query's set-up takes such a
/// lock, and so does each use of a static regular expression. Guards may nest, and do not wait for each
/// other.
class ForkGuard {
public:
    ForkGuard();
    ForkGuard(ForkGuard const&) = delete;
    ForkGuard& operator=(ForkGuard const&) = delete;
    ~ForkGuard();
};

} // namespace motifgrep
