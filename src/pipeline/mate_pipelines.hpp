#pragma once

#include "pipeline/pipeline.hpp"

namespace motifgrep {

/// Does what `run_pipeline` does, for the two files of paired reads. It keeps them level: after the tasks of
/// a batch of first mates, it runs those of the second mates until they have caught up. So a collector has at
/// most one batch of each file waiting for its mates. The batches must hold whole records. If one file has
/// more of them than the other, `stages.on_file_error` gets an `InputError`.
void run_mate_pipelines(Inputs const& inputs, std::size_t first_file, std::size_t second_file,
                        unsigned threads, Stages const& stages);

} // namespace motifgrep
