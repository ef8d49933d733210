#include "emit/evaluator/sharing.h"

#include "emit/evaluator/procedures.h"
#include "emit/store/nodes/structs.h"
#include "support/intern.h"

static bool
has_only_defaults (const form *f)
{
  for (int i = 0; i < f->r->statements.count; i++)
    {
      const statement *run = &f->r->statements.at[i];
      if (f->runs[i] && !run->is_default && run->kind != STATEMENT_COPY)
        return false;
    }
  return true;
}

/* The code of F without its name.  Whatever may make two forms differ shows in
   that, so no second description of a form has to be kept in step with it.  */
static const text *
anonymous_code (arena *scratch, const node_store *s, const form *f)
{
  node_store view = *s;
  form nameless = *f;
  writer *w = writer_new (scratch, s->g, 0);
  view.memory = scratch;
  view.names = w;
  nameless.name = "";
  write_node_struct (w, &view, &nameless);
  write_row (w, &view, &nameless);
  write_form_procedures (w, &view, &nameless);
  return w->out;
}

int
share_forms (node_store *s)
{
  arena *scratch = arena_new ();
  interner *known = interner_new (scratch);
  VEC (const form *) originals = { 0 };
  int count = 0;
  VEC_EACH (f, s->forms)
    {
      f->original = f;
      if (f->is_elided)
        continue;
      if (has_only_defaults (f))
        {
          arena *brief = arena_new ();
          const text *key = anonymous_code (brief, s, f);
          int number = interner_add (known, key->bytes, key->length);
          if (number == originals.count)
            VEC_PUSH (scratch, originals, f);
          f->original = originals.at[number];
          arena_free (brief);
        }
      count += f->original == f ? f->procedures.count : 0;
    }
  arena_free (scratch);
  return count;
}
