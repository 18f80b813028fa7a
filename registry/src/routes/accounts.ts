import { Login, NewToken, NewUser, PasswordChange, TokenId, TokenList, User } from "@binfmt/registry-api";
import * as Type from "typebox/type";
import { type Api, Empty, problems, type Services, security } from "../http/api.ts";
import { authenticated, type Guard, rateLimited } from "../http/guards.ts";
import { Refusal } from "../refusal.ts";

const TokenPath = Type.Object({ id: TokenId });

export function accountRoutes(api: Api, { settings, accounts }: Services): void {
  const onRequest = authenticated(accounts);
  const passwordLimit = rateLimited(api, settings.loginLimit, "logins and sign-ups", "client");
  const signupOpen: Guard = async () => {
    if (!settings.signup) throw new Refusal("signup-closed", "sign-up is closed: ask this registry's operator");
  };

  api.post(
    "/v1/users",
    {
      onRequest: [signupOpen, passwordLimit],
      schema: { summary: "Sign up", body: NewUser, response: { 201: User, ...problems } },
    },
    async ({ body: { username, password } }, reply) => {
      await accounts.create(username, password);
      return reply.code(201).send({ username });
    },
  );

  api.get(
    "/v1/user",
    {
      onRequest: authenticated(accounts, () => true),
      schema: { summary: "Whose token this is", security, response: { 200: User, ...problems } },
    },
    async ({ caller }) => ({ username: caller.username }),
  );

  api.put(
    "/v1/user/password",
    {
      onRequest: [onRequest, passwordLimit],
      schema: {
        summary: "Change the password, and revoke all other tokens",
        security,
        body: PasswordChange,
        response: { 204: Empty, ...problems },
      },
    },
    async ({ body, caller }, reply) => {
      await accounts.requirePassword(caller.username, body.password);
      await accounts.setPassword(caller.username, body.newPassword, caller.tokenId);
      return reply.code(204).send(null);
    },
  );

  api.post(
    "/v1/tokens",
    { onRequest: passwordLimit, schema: { summary: "Log in", body: Login, response: { 201: NewToken, ...problems } } },
    async ({ body }, reply) => {
      await accounts.requirePassword(body.username, body.password);
      const token = await accounts.createToken(body);
      return reply.code(201).header("cache-control", "no-store").send(token);
    },
  );

  api.get(
    "/v1/tokens",
    { onRequest, schema: { summary: "The caller's tokens", security, response: { 200: TokenList, ...problems } } },
    async ({ caller }) => {
      const tokens = await accounts.tokensOf(caller.username);
      return { tokens: tokens.map((token) => ({ ...token, current: token.id === caller.tokenId })) };
    },
  );

  api.delete(
    "/v1/tokens/:id",
    {
      onRequest: authenticated(accounts, (_, { id }) => id === "current"),
      schema: { summary: "Revoke a token", security, params: TokenPath, response: { 204: Empty, ...problems } },
    },
    async ({ params: { id }, caller }, reply) => {
      await accounts.revokeToken(caller.username, id === "current" ? caller.tokenId : id);
      return reply.code(204).send(null);
    },
  );
}
