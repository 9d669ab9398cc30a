#pragma once

#include "input/compression/decoder.hpp"

// Our own gzip decoder. Most of inflating is to decode Huffman codes, and only the rest, to copy matches,
// needs the text so far. So codes are first turned into tokens, in six lanes and on any thread, and the
// tokens are then replayed in order. docs/algorithms.md has more. The files, from the bottom up:
//
//   bit_reader, huffman_code, block_header    the format, as RFC 1951 gives it
//   token, token_table                        from bits to one token
//   lanes, tokenizer                          from a block to its tokens
//   replay, window                            from tokens to text
//   inflater                                  the blocks of a stream, in order
//   member_header, member_decoder             the gzip wrapper of RFC 1952
//   header_search, predecode                  the tokens of blocks that lie ahead, for other threads to make
namespace motifgrep::gzip {

/// It accepts exactly the members that zlib accepts. The input must hold 300 bytes, which no header of a
/// block is longer than, or else all that is left.
std::unique_ptr<Decoder> make_member_decoder(FindPredecoded find_predecoded);

/// A `Predecode` that makes tokens.
void predecode(std::string_view bytes, std::size_t own_size, PredecodedBlocks& result);

} // namespace motifgrep::gzip
