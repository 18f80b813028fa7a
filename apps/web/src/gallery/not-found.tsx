import { useTitle } from "../router.ts";

export function NotFound({ title, detail }: { title: string; detail?: string }) {
  useTitle("Not found");
  return (
    <main class="page nothing">
      <h1>{title}</h1>
      {detail && <p class="muted">{detail}</p>}
      <a class="button" href="/">
        Browse the formats
      </a>
    </main>
  );
}
