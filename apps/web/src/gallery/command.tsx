import { useEffect, useRef, useState } from "preact/hooks";
import { Button } from "../ui/button.tsx";

export function Command({ text }: { text: string }) {
  const code = useRef<HTMLElement>(null);
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setCopied(false), 1500);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
    } catch {
      // A page served over plain HTTP has no clipboard.
      if (code.current) getSelection()?.selectAllChildren(code.current);
    }
  }

  return (
    <div class="command">
      <code ref={code}>{text}</code>
      <Button
        icon={copied ? "check" : "copy"}
        label={copied ? "Copied" : `Copy “${text}”`}
        bare
        quiet
        small
        onClick={copy}
      />
    </div>
  );
}
