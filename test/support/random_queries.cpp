#include "support/random_queries.hpp"

namespace motifgrep::test {

Options random_options(Random& random) {
    Options options;
    options.alphabet = random.one_in(4) ? Alphabet::protein : Alphabet::dna;
    options.translate = options.alphabet == Alphabet::dna && random.one_in(4);
    if (options.alphabet == Alphabet::dna)
        options.strand = random.pick<Strand>({Strand::both, Strand::both, Strand::plus, Strand::minus});
    options.ambiguous = random.one_in(4) ? Ambiguity::any : Ambiguity::strict;
    options.mismatches = random.pick<std::uint32_t>({0, 0, 0, 1, 1, 2, 4, 9});
    options.merge_strands = random.one_in(4);
    options.skip_masked = random.one_in(4);
    options.circular = random.one_in(3);
    std::string_view const affix_letters =
        options.alphabet == Alphabet::dna && !options.translate ? "AATTNNW" : "KLNX";
    options.prefix = random.letters(affix_letters, random.one_in(5) ? random.between(1, 2) : 0);
    options.suffix = random.letters(affix_letters, random.one_in(5) ? random.between(1, 2) : 0);
    if (random.one_in(5))
        options.max_ambiguous = random.below(4);
    return options;
}

Records random_records(Random& random, Alphabet alphabet) {
    std::string const letters = alphabet == Alphabet::dna
                                    ? repeated(random.pick<std::string>({"ACGT", "AT"}), 12) + "acgtNRYBX.-"
                                    : repeated("KLNDI", 8) + "klBZJX*U-";
    Records records(random.between(1, 5));
    for (std::size_t index = 0; index < records.size(); ++index)
        records[index] = {std::to_string(index),
                          random.repetitive(letters, random.below(random.one_in(2) ? 14 : 260)) +
                              (alphabet == Alphabet::protein && random.one_in(3) ? "*" : "")};
    return records;
}

ModelMotif random_motif(Random& random, bool is_dna, bool is_literal) {
    std::string_view const plain = is_dna ? "AACGTTU" : "KLNI";
    ModelMotif motif{{}, random.one_in(7), random.one_in(7)};
    for (std::size_t count = random.between(1, 6); count > 0; --count) {
        Slot& slot = motif.slots.emplace_back(Slot{random.letters(plain, 1)});
        if (is_literal || random.one_in(2))
            continue;
        slot.is_exclusion = random.one_in(5);
        if (!slot.is_exclusion)
            slot.letters = random.letters(is_dna ? "ACGTRYWBNNNx" : "KLFYDBZJ*XXx", random.between(1, 2));
        if (random.one_in(2)) {
            slot.fewest = random.one_in(12) ? 70 : random.below(4);
            slot.most = slot.fewest + random.below(random.one_in(6) ? 80 : 4);
        }
    }
    motif.slots[random.below(motif.slots.size())] = {random.letters(plain, 1)};
    return motif;
}

Inputs random_inputs(Random& random, Workspace const& workspace, Records const& records) {
    Inputs inputs{.sizes = {random.pick<std::size_t>({1, 7, 64, 4096}), random.pick<std::size_t>({1, 50})}};
    for (auto begin = records.begin(); begin != records.end();) {
        auto const end = random.one_in(3) ? begin + 1 : records.end();
        // A padded header uses up the first kilobyte, which the reader takes whole.
        std::string text =
            random.one_in(4) ? as_fastq({begin, end}) : as_fasta({begin, end}, random.between(1, 70));
        text.insert(text.find('\n'), 1100, ' ');
        inputs.files.push_back({workspace.write(std::to_string(inputs.files.size()), text)});
        begin = end;
    }
    return inputs;
}

} // namespace motifgrep::test
