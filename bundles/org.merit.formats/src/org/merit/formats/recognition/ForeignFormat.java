package org.merit.formats.recognition;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Formats that people try to open as cases, and that Merit does not read. The first match counts.
 */
enum ForeignFormat {
  MAT(
      true,
      "mat",
      "\\AMATLAB \\d\\.\\d MAT-file|\\A# Created by Octave",
      "a MATLAB data file (.mat)",
      "If it holds a MATPOWER case, write that as text: savecase('plain.m', loadcase(...)). Otherwise save its units as CSV."),
  PDF(
      true,
      "pdf",
      "\\A%PDF-",
      "a PDF document",
      "Copy its table of units into a spreadsheet, and save that as xlsx or CSV."),
  ODS(
      true,
      "ods fods",
      "\\APK.*opendocument\\.spreadsheet",
      "an OpenDocument spreadsheet (.ods)",
      "Save it as xlsx or CSV."),
  DOCUMENT(
      true,
      "doc docx odt rtf",
      "\\APK.*(?:opendocument\\.text|word/document\\.xml)|\\A\\{\\\\rtf",
      "a word processor's document",
      "Copy its table of units into a spreadsheet, and save that as xlsx or CSV."),
  XLSB(
      true,
      "xlsb",
      "\\APK.*xl/workbook\\.bin",
      "a binary Excel workbook (.xlsb)",
      "Save it as .xlsx."),
  XLS(
      true,
      "xls",
      "\\A\\xD0\\xCF\\x11\\xE0",
      "an old .xls workbook, or one with a password",
      "Save it as .xlsx without a password."),
  HDF(
      true,
      "nc h5 hdf5",
      "\\A(?:\\x89HDF|CDF[\\x01\\x02\\x05])",
      "a netCDF or HDF5 file",
      "If it is a PyPSA network, write it with export_to_csv_folder, and open that folder."),
  PARQUET(true, "parquet", "\\APAR1\\x15", "a Parquet table", "Save it as CSV."),
  DATABASE(
      true,
      "sqlite db mdb accdb",
      "\\ASQLite format 3",
      "a database",
      "Export its table of units as CSV."),
  PICTURE(
      true,
      "png jpg jpeg gif",
      "\\A(?:\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a)",
      "a picture",
      FileKind.AS_TABLE),
  ARCHIVE(
      true,
      "zip gz tgz bz2 xz 7z rar tar",
      "\\A(?:PK\\x03\\x04|\\x1F\\x8B|BZh\\d1AY|\\xFD7zXZ|7z\\xBC\\xAF|Rar!\\x1A)",
      "a compressed archive",
      "Unpack it, and name a file in it."),
  GDX(
      true,
      "gdx",
      "\\A.{0,30}GAMSGDX",
      "a GAMS data file (.gdx)",
      "Export its table of units as CSV, as gdxdump does."),
  POWERWORLD_BINARY(
      true, "pwb", "", "a PowerWorld case", "Save it in MATPOWER's format, with its costs."),
  GAMS(
      false,
      "gms",
      "(?im)^[ \\t]*+(?:\\$title|\\$ontext|solve +\\w+ +(?:using|minimizing))\\b",
      "a GAMS model",
      "Copy the header and the rows of its table of units into a .txt file, and open that."),
  PSSE(
      false,
      "raw rawx",
      "(?i)PSS(?:\\(R\\)|/)E-\\d|END OF BUS DATA",
      "a PSS/E power-flow case",
      "It holds no costs. Convert it with MATPOWER's psse2mpc, and add mpc.gencost."),
  AMPL(
      false,
      "mod",
      "(?m)^[ \\t]*+param\\b[^;]{0,200}:=",
      "an AMPL or Pyomo file",
      FileKind.AS_TABLE),
  NETWORK(
      false,
      "aux epc dss cdf uct dgs pfd",
      "BUS DATA FOLLOWS",
      "another program's network file",
      "Convert it to MATPOWER's format, with costs in mpc.gencost."),
  PROGRAM(false, "lp mps", "", "an optimisation model (LP or MPS)", FileKind.AS_TABLE),
  SOURCE(false, "py jl r ipynb mlx", "", "a program's source code", FileKind.AS_TABLE),
  FUZZY(false, "fis fcl fll", "", "a fuzzy system", "The command 'merit fuzzy' reads those."),
  YAML(false, "yaml yml toml", "", "a YAML or TOML file", "Write the case as JSON."),
  HTML(
      false,
      "html htm",
      "(?i)\\A\\s*+<(?:!doctype html|html|table)",
      "a web page",
      "If it was downloaded, fetch the raw file instead. If it holds a table, save that as CSV."),
  XML(
      false,
      "xml rdf xiidm",
      "\\A\\s*+<[?\\w]",
      "XML, but not a Merit case in XMI",
      FileKind.AS_TABLE);

  private final boolean binary;
  private final List<String> extensions;
  private final String signature;
  private final FileKind kind;

  /**
   * The signature is sought in the file's first bytes, read as Latin-1; it is empty if there is
   * none.
   */
  ForeignFormat(boolean binary, String extensions, String signature, String name, String advice) {
    this.binary = binary;
    this.extensions = List.of(extensions.split(" "));
    this.signature = signature;
    kind = FileKind.unread(name, advice);
  }

  /** Whether its signature is certain, and text under its extension is something else. */
  boolean isBinary() {
    return binary;
  }

  boolean hasExtension(String extension) {
    return extensions.contains(extension);
  }

  boolean isIn(String head) {
    return !signature.isEmpty() && Pattern.compile(signature, Pattern.DOTALL).matcher(head).find();
  }

  FileKind kind() {
    return kind;
  }
}
