FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/bin bin
COPY --from=build /app/dist dist
COPY --from=build /app/libs/hub/built-in libs/hub/built-in
COPY --from=build /app/node_modules node_modules
RUN install -d -o node -g node /var/lib/drover
USER node
ENV HOST=0.0.0.0 DROVER_DATA_DIR=/var/lib/drover
# The master key and the audit log are here, even with DATABASE_URL.
VOLUME /var/lib/drover
EXPOSE 11015
ENTRYPOINT ["node", "bin/drover.js"]
CMD ["serve"]
