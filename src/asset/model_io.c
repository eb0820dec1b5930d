// Runs Assimp on files that we open for it, so that each is admitted and decoded like any other.
#include "asset/model_import.h"
#include "base/file.h"

#include <assimp/cfileio.h>
#include <assimp/cimport.h>
#include <assimp/postprocess.h>
#include <string.h>

typedef struct OpenFile {
  struct aiFile file;
  const Text *bytes;
  Text own_bytes;
  size_t at;
} OpenFile;

typedef struct Files {
  struct aiFileIO io;
  const Import *import;
  const Text *model_bytes;
  Error failure; // of the first other file that would not open
  bool is_fatal; // it was refused or damaged, and not just missing
  bool lost_faces;
  Array(OpenFile *) opened; // freed at the end, since Assimp does not close them all if it fails
} Files;

bool import_admit(const Import *import, const char *path, Error *error) {
  const ModelOptions *options = import->options;
  return !options->admit || options->admit(options->context, path, error);
}

void import_unescape(const Import *import, const char *source, Text *path) {
  for (; *source; source++) {
    char digits[3] = {0}, *end = digits;
    long code =
        import->is_gltf && *source == '%' ? strtol(strncpy(digits, source + 1, 2), &end, 16) : 0;
    bool is_escape = end == digits + 2 && code > 0;
    text_append(path, &(char){(char)(is_escape ? code : *source == '\\' ? '/' : *source)}, 1);
    if (is_escape) source += 2;
  }
}

static size_t read_file(struct aiFile *file, char *to, size_t size, size_t count) {
  OpenFile *open = (OpenFile *)file;
  size_t whole = size ? (open->bytes->length - open->at) / size : 0;
  if (count > whole) count = whole;
  if (count > 0) memcpy(to, open->bytes->chars + open->at, size * count);
  open->at += size * count;
  return count;
}

static size_t tell_file(struct aiFile *file) {
  return ((OpenFile *)file)->at;
}

static size_t size_file(struct aiFile *file) {
  return ((OpenFile *)file)->bytes->length;
}

static enum aiReturn seek_file(struct aiFile *file, size_t offset, enum aiOrigin origin) {
  size_t size = size_file(file);
  size_t at = offset + (origin == aiOrigin_SET   ? 0
                        : origin == aiOrigin_CUR ? tell_file(file)
                                                 : size);
  if (at > size) return aiReturn_FAILURE;
  ((OpenFile *)file)->at = at;
  return aiReturn_SUCCESS;
}

static void close_file(struct aiFileIO *io, struct aiFile *file) {
  (void)io;
  text_free(&((OpenFile *)file)->own_bytes);
}

static bool read_other(Files *files, const char *named, Text *bytes) {
  // Assimp has put the model's folder before the name that the model gives.
  const char *model = files->import->path, *slash = strrchr(model, '/');
  size_t folder =
      slash && strncmp(named, model, (size_t)(slash - model)) == 0 ? (size_t)(slash - model) : 0;
  Text path = {0};
  text_append(&path, named, folder);
  import_unescape(files->import, named + folder, &path);

  Error error;
  bool admitted = import_admit(files->import, path.chars, &error);
  bool found = admitted && file_read(path.chars, bytes, &error);
  bool read = found && import_prepare_text(path.chars, bytes, &error);
  if (!read && !files->failure.message[0]) {
    files->failure = error;
    files->is_fatal = !admitted || found;
  }
  text_free(&path);
  return read;
}

static struct aiFile *open_file(struct aiFileIO *io, const char *path, const char *mode) {
  Files *files = (Files *)io;
  if (mode[0] != 'r') return NULL;
  OpenFile *open = memory_new(sizeof *open);
  array_push(&files->opened, open);
  open->file = (struct aiFile){read_file, NULL, tell_file, size_file, seek_file};
  open->bytes = string_equal(path, files->import->path) ? files->model_bytes : &open->own_bytes;
  if (open->bytes == files->model_bytes || read_other(files, path, &open->own_bytes))
    return &open->file;
  close_file(io, &open->file);
  return NULL;
}

// Assimp drops glTF faces whose indices are out of range, and tells only its log.
static void overhear(const char *message,
                     char *context) { // NOLINT(readability-non-const-parameter)
  Files *files = (Files *)(void *)context;
  files->lost_faces |= strstr(message, "out-of-range indices") != NULL;
}

static const struct aiScene *run_assimp(Files *files, unsigned steps) {
  struct aiLogStream log = {overhear, (char *)files};
  aiAttachLogStream(&log);
  const struct aiScene *scene = aiImportFileEx(files->import->path, steps, &files->io);
  aiDetachLogStream(&log);
  array_each (OpenFile *, open, &files->opened) {
    text_free(&(*open)->own_bytes);
    free(*open);
  }
  array_free(&files->opened);
  return scene;
}

const struct aiScene *import_scene(const Import *import, const Text *bytes, Error *error) {
  unsigned steps = aiProcess_ValidateDataStructure | aiProcess_Triangulate | aiProcess_FlipUVs;
  // Assimp gives every corner of an OBJ face a vertex of its own. Joining them again does harm to
  // skins and morphs, which OBJ does not have.
  if (path_has_extension(import->path, "obj") && strstr(text_string(bytes), "\nf "))
    steps |= aiProcess_JoinIdenticalVertices;
  Files files = {{open_file, close_file}, import, bytes};
  const struct aiScene *scene = run_assimp(&files, steps);
  if (scene && !files.is_fatal && !files.lost_faces) {
    if (files.failure.message[0] && !import->options->shapes_only)
      text_format(&import->model->warnings, "%s\n", files.failure.message);
    return scene;
  }
  if (files.failure.message[0] && (files.is_fatal || import->is_gltf)) {
    *error = files.failure;
    error_prefix(error, "%s needs another file: ", import->path);
  } else if (files.lost_faces) {
    error_set(error, "cannot read %s: a face names a vertex that is not there", import->path);
  } else {
    error_set(error, "cannot read %s: it is damaged, cut short or of another format (%s)",
              import->path, aiGetErrorString());
  }
  aiReleaseImport(scene);
  return NULL;
}
