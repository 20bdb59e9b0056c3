// Shared libraries and threads, on Windows and on Unix.

#ifndef LIBMEX_SYSTEM_H
#define LIBMEX_SYSTEM_H

#include <assert.h>
#include <stdbool.h>

typedef void any_function(void);

#ifdef _WIN32
#include <windows.h>

// The DLLs that a MEX file needs are looked for beside it, as MathWorks documents.
static void *load(const char *file) {
  char absolute[MAX_PATH];
  assert(GetFullPathNameA(file, sizeof absolute, absolute, NULL));
  return LoadLibraryExA(absolute, NULL, LOAD_WITH_ALTERED_SEARCH_PATH);
}
static any_function *find(void *file, const char *name) {
  return (any_function *)GetProcAddress(file, name);
}
static void unload(void *file) { assert(FreeLibrary(file)); }
static bool library_is_loaded(void) { return GetModuleHandleA("digitrev.dll"); }

static DWORD WINAPI start(void *body) { return (*(any_function **)body)(), 0; }
static void on_a_new_thread(any_function *body) {
  assert(WaitForSingleObject(CreateThread(NULL, 0, start, &body, 0, NULL), INFINITE) == 0);
}
#else
#include <dlfcn.h>
#include <pthread.h>

static void *load(const char *file) { return dlopen(file, RTLD_NOW | RTLD_LOCAL); }
static any_function *find(void *file, const char *name) {
  any_function *function;
  *(void **)&function = dlsym(file, name);
  return function;
}
static void unload(void *file) { assert(dlclose(file) == 0); }
static bool library_is_loaded(void) {
  void *library = dlopen("libdigitrev.so", RTLD_NOW | RTLD_NOLOAD);
  if (library) unload(library);
  return library;
}

static void *start(void *body) { return (*(any_function **)body)(), NULL; }
static void on_a_new_thread(any_function *body) {
  pthread_t thread;
  assert(pthread_create(&thread, NULL, start, &body) == 0 && pthread_join(thread, NULL) == 0);
}
#endif

#endif
