#pragma once

/// Marks what the shared library exports. Everything else in it is hidden, and so free to change.
#define MOTIFGREP_EXPORT __attribute__((visibility("default")))
