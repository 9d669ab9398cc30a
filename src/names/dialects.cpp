#include "names/dialects.hpp"

#include "support/brackets.hpp"

#include <algorithm>
#include <array>

// The table is at the end. Above it, each dialect has a namespace with a sample of its titles.
namespace motifgrep {
namespace {

using namespace title_text;

std::string_view none(std::string_view /*text*/) {
    return {};
}

/// WP_1.1 MULTISPECIES: elongation factor Tu [Escherichia]
namespace ncbi {

Bracketed parts(std::string_view text) {
    std::optional<Bracketed> const closing = closing_brackets(text, '[', ']');
    return closing && !is_cofactor(closing->inside) ? *closing : Bracketed{text, {}};
}
bool recognises(Title const& /*title*/) {
    return true;
}
/// Tags such as `MAG:`, `TPA_asm:` and `MAG TPA_inf:` say where the sequence is from, not what it is.
std::string_view without_source(std::string_view text) {
    for (std::size_t end = 0; (end = text.substr(0, 16).find(": ")) != not_found;
         text.remove_prefix(end + 2)) {
        std::string_view const tag = without_prefix(text.substr(0, end), "MAG ");
        if (tag != "MULTISPECIES" && tag != "MAG" && tag != "PREDICTED" && tag != "TPA" &&
            !tag.starts_with("TPA_"))
            break;
    }
    return text;
}

std::string_view name(std::string_view text) {
    return without_source(parts(text).before);
}
std::string_view organism(std::string_view text) {
    return parts(text).inside;
}

} // namespace ncbi

/// sp|P0AGD1|SODC_ECOLI Superoxide dismutase [Cu-Zn] OS=Escherichia coli OX=562 GN=sodC PE=1 SV=1
namespace uniprot {

/// A value runs up to the next key of two capitals.
std::string_view value(std::string_view text, std::string_view key) {
    std::string_view const rest = after_key(text, key);
    for (std::size_t sign = rest.find('=', 3); sign != not_found; sign = rest.find('=', sign + 1))
        if (rest[sign - 3] == ' ' && is_capital(rest[sign - 2]) && is_capital(rest[sign - 1]))
            return rest.substr(0, sign - 3);
    return rest;
}
bool recognises(Title const& title) {
    std::size_t const key = find_key(title.text, "OS=");
    if (key == not_found || !title.text.ends_with(']'))
        return key != not_found;
    // Inside brackets it belongs to NCBI's organism, or to a tag.
    std::string_view const front = title.text.substr(0, key);
    return std::count(front.begin(), front.end(), '[') <= std::count(front.begin(), front.end(), ']');
}
std::string_view name(std::string_view text) {
    return before_key(text, "OS=");
}

/// AlphaFold DB puts UniProt's accession and id, `UA=` and `UI=`, before the organism. GenBank's definitions
/// have NCBI's tags.
std::string_view plain_name(std::string_view text) {
    return ncbi::without_source(before_key(name(text), "UA="));
}
std::string_view organism(std::string_view text) {
    // Some submitters name a protein with the whole title of its best hit. NCBI then adds the true organism.
    Bracketed const parts = ncbi::parts(text);
    if (!parts.inside.empty() && !is_one_of('=', parts.inside) && find_key(parts.before, "SV=") != not_found)
        return parts.inside;
    return value(text, "OS=");
}
std::string_view gene(std::string_view text) {
    return value(text, "GN=");
}

} // namespace uniprot

/// CYC_MOUSE RecName: Full=Cytochrome c {ECO:0000305}; AltName: Full=Cyc; OS=Mus musculus GN=Cycs
///
/// This is the header that we give an entry of a UniProt flat file. NCBI's titles for Swiss-Prot are the
/// same, but end in `[organism]`.
namespace uniprot_entry {

bool recognises(Title const& title) {
    return title.text.starts_with("RecName: ") || title.text.starts_with("SubName: ");
}
/// Whether `text` begins like "Short=" or "AltName:". A name too may hold a semicolon.
bool begins_item(std::string_view text) {
    std::string_view::iterator const end = std::find_if_not(text.begin(), text.end(), is_letter);
    return end != text.end() && is_capital(text.front()) && is_one_of(*end, "=:");
}
std::string_view name(std::string_view text) {
    // These sections name the chains and domains of the protein.
    std::string_view const own =
        before_key(before_key(ncbi::parts(uniprot::name(text)).before, "Contains:"), "Includes:");
    std::string_view const full =
        after(find_key(own, "RecName:") != not_found ? after_key(own, "RecName:") : own, "Full=");
    std::size_t end = full.find("; ");
    while (end != not_found && !begins_item(full.substr(end + 2)))
        end = full.find("; ", end + 1);
    return before(without_suffix(full.substr(0, end), ";"), " {E");
}
std::string_view organism(std::string_view text) {
    return find_key(text, "OS=") != not_found ? uniprot::organism(text) : ncbi::organism(text);
}

} // namespace uniprot_entry

/// GRN_HUMAN DE=Granulins precursor (Proepithelin) [Contains: Paragranulin] OS=Homo sapiens GN=GRN
///
/// The same for an entry from before 2008, which has its synonyms in parentheses.
namespace old_uniprot_entry {

bool recognises(Title const& title) {
    return title.text.starts_with("DE=");
}
std::string_view name(std::string_view text) {
    std::string_view name = before_key(uniprot::name(without_prefix(text, "DE=")), "GN=");
    for (std::string_view const section : {"[Contains:", "[Includes:", "[CONTAINS:", "[INCLUDES:"})
        name = before_key(name, section);
    for (auto synonym = closing_brackets(name, '(', ')'); synonym && !synonym->before.empty();
         synonym = closing_brackets(name, '(', ')'))
        name = synonym->before;
    return without_suffix(without_suffix(name, " precursor"), " PRECURSOR");
}

} // namespace old_uniprot_entry

/// UniRef90_P99999 Cytochrome c n=12 Tax=Mammalia TaxID=40674 RepID=CYC_HUMAN
namespace uniref {

bool recognises(Title const& title) {
    return contains(title.id, "UniRef") && find_key(title.text, "n=") != not_found;
}
std::string_view name(std::string_view text) {
    // A name may hold "n=" too, and the count of members is the last.
    std::string_view const front = before_key(text, "Tax=");
    return front.substr(0, front.rfind("n="));
}
std::string_view organism(std::string_view text) {
    return before_key(before_key(after_key(text, "Tax="), "TaxID="), "RepID=");
}

} // namespace uniref

/// lcl|NC_1_prot_1 [gene=fabG] [protein=3-oxoacyl-[ACP] reductase] [location=1..9]
/// NP_1.1 TP53 [organism=Homo sapiens] [GeneID=7157]
namespace ncbi_tags {

/// A value may hold brackets itself.
std::optional<std::string_view> value(std::string_view text, std::string_view opening) {
    if (!contains(text, opening))
        return std::nullopt;
    std::string_view const rest = after(text, opening);
    int depth = 1;
    for (std::size_t end = 0; end < rest.size(); ++end) {
        depth += (rest[end] == '[' ? 1 : 0) - (rest[end] == ']' ? 1 : 0);
        if (depth == 0)
            return rest.substr(0, end);
    }
    return rest;
}
std::string_view without_tags(std::string_view text) {
    for (auto tag = closing_brackets(text, '[', ']'); tag && is_one_of('=', first_word(tag->inside));
         tag = closing_brackets(text, '[', ']'))
        text = tag->before;
    return text;
}
bool recognises(Title const& title) {
    std::string_view const text = title.text;
    return is_one_of('=', text) && (without_tags(text).size() != text.size() || contains(text, "[protein=") ||
                                    contains(text, "[organism=") || contains(text, "[gene="));
}
std::string_view name(std::string_view text) {
    if (std::optional<std::string_view> const protein = value(text, "[protein="))
        return *protein;
    std::string_view const front = without_tags(text);
    return front.size() == text.size() ? ncbi::name(text) : ncbi::without_source(front);
}
std::string_view organism(std::string_view text) {
    return value(text, "[organism=")
        .value_or(without_tags(text) == text ? ncbi::organism(text) : std::string_view{});
}
std::string_view gene(std::string_view text) {
    return value(text, "[gene=").value_or("");
}

} // namespace ncbi_tags

/// ENSP1.1 pep chromosome:GRCh38:17:1:9:-1 gene:ENSG1.1 gene_symbol:TP53 description:p53 [Source:HGNC]
namespace ensembl {

/// The type of sequence, maybe with a status as in "pep:known", and then the location.
bool begins_with_type(std::string_view text) {
    constexpr auto types =
        std::to_array<std::string_view>({"pep", "cdna", "cds", "ncrna", "dna", "dna_sm", "dna_rm"});
    std::string_view const word = first_word(text);
    if (std::count(types.begin(), types.end(), before(word, ":")) == 0)
        return false;
    std::string_view const location = first_word(trim_front(text.substr(word.size())));
    return location.starts_with("gene:") || std::count(location.begin(), location.end(), ':') >= 2;
}
bool recognises(Title const& title) {
    // In prose a blank follows the colon.
    auto const has_value = [&](std::string_view key) {
        return !first_word(after_key(title.text, key)).empty();
    };
    return is_one_of(':', title.text) &&
           (begins_with_type(title.text) || has_value("description:") || has_value("gene_symbol:"));
}
std::string_view name(std::string_view text) {
    return before_key(after_key(text, "description:"), "[Source:");
}
std::string_view gene(std::string_view text) {
    return first_word(after_key(text, "gene_symbol:"));
}

} // namespace ensembl

/// 101m_A mol:protein length:154  MYOGLOBIN
namespace pdb_seqres {

bool recognises(Title const& title) {
    return title.text.starts_with("mol:") && find_key(title.text, "length:") != not_found;
}
std::string_view name(std::string_view text) {
    std::string_view const rest = after_key(text, "length:");
    return rest.substr(first_word(rest).size());
}

} // namespace pdb_seqres

/// 1IL8_1|Chains A, B|INTERLEUKIN-8|Homo sapiens (9606)
///
/// The id ends at the blank, so the text begins with the letters of the chains.
namespace rcsb {

bool recognises(Title const& title) {
    return (title.id.ends_with("|Chain") || title.id.ends_with("|Chains")) && is_one_of('|', title.text);
}
std::string_view name(std::string_view text) {
    std::string_view const rest = after(text, "|");
    return rest.substr(0, rest.rfind('|'));
}
/// Each organism has its taxon's number after it. A fusion protein has several, and the first counts.
std::string_view organism(std::string_view text) {
    std::string_view const all = without_prefix(after(text, "|").substr(name(text).size()), "|");
    for (std::size_t begin = all.find(" ("); begin != not_found; begin = all.find(" (", begin + 1)) {
        std::string_view const rest =
            all.substr(std::min(all.find_first_not_of("0123456789", begin + 2), all.size()));
        if (rest == ")" || rest.starts_with("), "))
            return all.substr(0, begin);
    }
    return all == "null" ? std::string_view{} : all;
}

} // namespace rcsb

/// AT1G01010.1 | Symbols: NAC001, NTL10 | NAC domain containing protein 1 | chr1:3760-5630 FORWARD LENGTH=429
/// AT1G01010.1 | NAC domain containing protein 1 | Chr1:3760-5630 FORWARD LENGTH=429 | 201606
namespace tair {

bool has_symbols(std::string_view text) {
    return text.starts_with("| Symbols:");
}
bool recognises(Title const& title) {
    return title.text.starts_with("| ") &&
           (has_symbols(title.text) || (title.id.starts_with("AT") && contains(title.text, "| Chr")));
}
std::string_view name(std::string_view text) {
    std::string_view const name = trim(before(has_symbols(text) ? after(text, " |") : text.substr(1), " |"));
    // Some files have no column for the name, and the location comes in its place.
    bool const is_location = (name.starts_with("chr") || name.starts_with("Chr")) && name.find(':') == 4;
    return is_location || name == "no full name available" ? std::string_view{} : name;
}
std::string_view gene(std::string_view text) {
    std::string_view const symbol = trim(before(before(after(text, "| Symbols:"), " |"), ","));
    return symbol == "no symbol available" ? std::string_view{} : symbol;
}

} // namespace tair

/// YP_009724390.1 |surface glycoprotein [Severe acute respiratory syndrome coronavirus 2]
///
/// Further fields may follow, each after a bar.
namespace ncbi_virus {

bool recognises(Title const& title) {
    return title.text.size() > 1 && title.text[0] == '|' && !is_blank(title.text[1]) &&
           is_one_of('.', title.id);
}

std::string_view name(std::string_view text) {
    return ncbi::name(trim(before(text.substr(1), "|")));
}

std::string_view organism(std::string_view text) {
    return ncbi::organism(trim(before(text.substr(1), "|")));
}

} // namespace ncbi_virus

/// Spike|hCoV-19/Wuhan/WIV04/2019|2019-12-30|EPI_ISL_402124|Original|hCoV-19^^Hubei|Human
///
/// A genome's title begins with the virus, and names no protein.
namespace gisaid {

bool recognises(Title const& title) {
    return is_one_of('|', title.id) && contains(title.whole, "|EPI_ISL_");
}

std::string_view name(std::string_view whole) {
    std::string_view const first = before(whole, "|");
    bool const is_id = is_one_of('/', first) || first.starts_with("EPI") || consists_of("0123456789", first);
    return is_id ? std::string_view{} : first;
}

} // namespace gisaid

/// ENSP1.1|ENST1.1|ENSG1.1|OTTHUMG1.1|OTTHUMT1.1|OR4F5-201|OR4F5|326
///
/// A transcript's title lacks the first part.
namespace gencode {

/// From the gene's id on.
std::string_view from_gene(std::string_view whole) {
    std::string_view const second = after(whole, "|");
    return after(second, "|").starts_with("ENS") ? after(second, "|") : second;
}

bool recognises(Title const& title) {
    return title.id.starts_with("ENS") && from_gene(title.id).starts_with("ENS") &&
           std::count(title.id.begin(), title.id.end(), '|') >= 6;
}

std::string_view gene(std::string_view whole) {
    std::string_view rest = from_gene(whole);
    for (int skipped = 0; skipped < 4; ++skipped)
        rest = after(rest, "|");
    return before(rest, "|");
}

} // namespace gencode

/// YAL001C TFC3 SGDID:S000000001, Chr I from 151006-147594, Verified ORF, "Subunit of TFIIIC; binds DNA"
namespace sgd {

bool recognises(Title const& title) {
    return title.id.size() < 12 &&
           trim_front(title.text.substr(first_word(title.text).size())).starts_with("SGDID:");
}

/// SGD's description is long, and its first clause says what the protein is.
std::string_view name(std::string_view text) {
    return before(without_suffix(after(text, ", \""), "\""), "; ");
}

} // namespace sgd

/// hsa:7157 K04451 tumor protein p53 | (RefSeq) TP53, BCC7, LFS1; tumor protein p53 (A)
/// eco:b0001 thrL; thr operon leader peptide
///
/// The part before the bar is of the group of orthologues.
namespace kegg {

bool recognises(Title const& title) {
    std::size_t const colon = title.id.substr(0, 5).find(':');
    if (colon == not_found || colon < 2 || !std::all_of(title.id.begin(), title.id.begin() + colon, is_lower))
        return false;
    return contains(title.text, " | (") || (contains(title.text, "; ") && !is_one_of('=', title.text));
}

std::string_view own_part(std::string_view text) {
    return contains(text, " | (") ? after(after(text, " | ("), ") ") : text;
}

/// The symbols have no blank but after a comma.
std::string_view symbols(std::string_view text) {
    std::string_view const own = own_part(text);
    std::string_view const front = contains(own, "; ") ? before(own, "; ") : "";
    return is_one_of(' ', before(front, ",")) ? std::string_view{} : front;
}

std::string_view name(std::string_view text) {
    std::string_view const own = symbols(text).empty() ? own_part(text) : after(own_part(text), "; ");
    return without_suffix(without_suffix(own, " (A)"), " (N)");
}

std::string_view gene(std::string_view text) {
    return before(symbols(text), ",");
}

} // namespace kegg

/// Any title with keys that `key_values.cpp` knows, maybe between a plain name and NCBI's `[organism]`.
namespace keyed {

bool recognises(Title const& title) {
    return has_known_key(title.text);
}

std::string_view name(std::string_view text) {
    std::string_view const front = ncbi::parts(text).before;
    return keyed_value(front, HeaderField::name).value_or(ncbi::name(text_before_keys(front)));
}

std::string_view organism(std::string_view text) {
    return keyed_value(text, HeaderField::organism)
        .value_or(ncbi::organism(text.ends_with(']') ? text : text_before_keys(text)));
}

std::string_view gene(std::string_view text) {
    return keyed_value(ncbi::parts(text).before, HeaderField::gene).value_or("");
}

} // namespace keyed

/// FBpp0070000 type=polypeptide; loc=X:1..9; ID=FBpp0070000; name=Nep3-PA; species=Dmel;
namespace flybase {

bool recognises(Title const& title) {
    return title.id.starts_with("FB") && title.text.starts_with("type=");
}

/// An isoform is named after its gene.
std::string_view gene(std::string_view text) {
    std::string_view const isoform = keyed::name(text);
    return isoform.substr(0, text.starts_with("type=gene") ? not_found : isoform.rfind('-'));
}

} // namespace flybase

/// `# 205 # 945 # -1 # ID=1_1;partial=00`: only where the gene lies.
bool is_prodigal(Title const& title) {
    return title.text.starts_with("# ") && contains(title.text, " # ID=");
}

/// The first row that recognises a title reads it. Rows that go by the start of a title come first: they cost
/// next to nothing, and their names may hold the marks of later rows.
// clang-format off
constexpr std::array dialects{
    //      recognised by                  name                     organism                 gene
    Dialect{rcsb::recognises,              rcsb::name,              rcsb::organism,          none},
    Dialect{pdb_seqres::recognises,        pdb_seqres::name,        none,                    none},
    Dialect{is_prodigal,                   none,                    none,                    none},
    Dialect{tair::recognises,              tair::name,              none,                    tair::gene},
    Dialect{ncbi_virus::recognises,        ncbi_virus::name,        ncbi_virus::organism,    none},
    Dialect{flybase::recognises,           keyed::name,             keyed::organism,         flybase::gene},
    Dialect{kegg::recognises,              kegg::name,              none,                    kegg::gene},
    Dialect{sgd::recognises,               sgd::name,               none,                    first_word},
    Dialect{gencode::recognises,           none,                    none,                    gencode::gene, true},
    Dialect{uniprot_entry::recognises,     uniprot_entry::name,     uniprot_entry::organism, uniprot::gene},
    Dialect{old_uniprot_entry::recognises, old_uniprot_entry::name, uniprot::organism,       uniprot::gene},
    Dialect{uniref::recognises,            uniref::name,            uniref::organism,        none},
    Dialect{ensembl::recognises,           ensembl::name,           none,                    ensembl::gene},
    Dialect{uniprot::recognises,           uniprot::plain_name,     uniprot::organism,       uniprot::gene},
    Dialect{ncbi_tags::recognises,         ncbi_tags::name,         ncbi_tags::organism,     ncbi_tags::gene},
    Dialect{gisaid::recognises,            gisaid::name,            none,                    none, true},
    Dialect{keyed::recognises,             keyed::name,             keyed::organism,         keyed::gene},
    Dialect{ncbi::recognises,              ncbi::name,              ncbi::organism,          none},
};
// clang-format on

} // namespace

Dialect const& dialect_of(Title const& title) {
    // Unrolled, the calls are direct and get inlined.
#pragma GCC unroll 32
    for (Dialect const& dialect : dialects)
        if (dialect.recognises(title))
            return dialect;
    return dialects.back();
}

} // namespace motifgrep
