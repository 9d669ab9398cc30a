#include "support/fork_guard.hpp"

#include <pthread.h>

namespace motifgrep {
namespace {

/// Guards are the readers of this lock, and a fork is its writer. Readers go first, which lets guards nest.
pthread_rwlock_t fork_lock = PTHREAD_RWLOCK_INITIALIZER;

[[maybe_unused]] int const fork_handlers = ::pthread_atfork(
    [] { ::pthread_rwlock_wrlock(&fork_lock); }, [] { ::pthread_rwlock_unlock(&fork_lock); },
    // The child is another thread than the one that took the lock, and so cannot give it back.
    [] { ::pthread_rwlock_init(&fork_lock, nullptr); });

} // namespace

ForkGuard::ForkGuard() {
    ::pthread_rwlock_rdlock(&fork_lock);
}

ForkGuard::~ForkGuard() {
    ::pthread_rwlock_unlock(&fork_lock);
}

} // namespace motifgrep
