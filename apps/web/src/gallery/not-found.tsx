import { useTitle } from "../router.ts";

export function NotFound({ title }: { title: string }) {
  useTitle("Not found");
  return (
    <main class="page nothing">
      <h1>{title}</h1>
      <a class="button" href="/">
        Browse the formats
      </a>
    </main>
  );
}
