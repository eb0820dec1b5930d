# Puts files into the binary with the assembler's .incbin; src/base/embedded.h reads them back.

function(mote_embed name path)
  set_property(GLOBAL APPEND PROPERTY MOTE_EMBEDDED_NAMES "${name}")
  set_property(GLOBAL APPEND PROPERTY MOTE_EMBEDDED_PATHS "${path}")
endfunction()

function(mote_write_embedded output)
  get_property(names GLOBAL PROPERTY MOTE_EMBEDDED_NAMES)
  get_property(paths GLOBAL PROPERTY MOTE_EMBEDDED_PATHS)
  set(index 0)
  foreach(name path IN ZIP_LISTS names paths)
    set(symbol "embedded_${index}")
    string(APPEND blobs
      "__asm__(\".pushsection .rodata\\n${symbol}: .incbin \\\"${path}\\\"\\n\"\n"
      "        \"${symbol}_end: .byte 0\\n.popsection\");\n"
      "extern const char ${symbol}[], ${symbol}_end[];\n")
    string(APPEND rows "  {\"${name}\", ${symbol}, ${symbol}_end},\n")
    math(EXPR index "${index} + 1")
  endforeach()
  file(CONFIGURE OUTPUT "${output}" @ONLY CONTENT
    "#include \"base/embedded.h\"\n@blobs@const EmbeddedFile embedded_files[] = {\n@rows@  {0}};\n")
  set_source_files_properties("${output}" PROPERTIES OBJECT_DEPENDS "${paths}")
endfunction()
