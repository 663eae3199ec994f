"""Uploads a file, works out a recipe, saves it and reuses it, through a generated client.

Takes the server's address, and prints what each step gave as JSON.
"""

import json
import os
import sys
from io import BytesIO
from typing import TypeVar

from drover_client import AuthenticatedClient
from drover_client.api.execute import execute_on_workspace, transform
from drover_client.api.recipes import create_recipe, export_recipe
from drover_client.api.workspaces import export, upload_to_workspace
from drover_client.models import (
    AccessRefusalDto,
    ErrorDto,
    ExecuteRequestDto,
    ExecuteRequestDtoVersionType0,
    ExportRequestDto,
    RecipeReference,
    RecipeSection,
    SaveRecipeDto,
    TransformRequestDto,
    TransformRequestDtoRowsItem,
)
from drover_client.types import File

NAMESPACE = "default"
DIRECTIVES = ["parse-as-csv :body ',' true", "drop :body", "uppercase :city"]

Success = TypeVar("Success")


def succeeded(answer: Success | ErrorDto | AccessRefusalDto | None) -> Success:
    if answer is None or isinstance(answer, ErrorDto | AccessRefusalDto):
        raise SystemExit(f"The call failed: {answer}")
    return answer


def upload(client: AuthenticatedClient, workspace: str, text: str) -> None:
    file = File(payload=BytesIO(text.encode()))
    succeeded(upload_to_workspace.sync(NAMESPACE, workspace, client=client, body=file))


def execute(client: AuthenticatedClient, workspace: str) -> list[dict[str, str]]:
    request = ExecuteRequestDto(
        version=ExecuteRequestDtoVersionType0("1.0"),
        recipe=RecipeSection(directives=DIRECTIVES),
    )
    answer = execute_on_workspace.sync(NAMESPACE, workspace, client=client, body=request)
    return [row.to_dict() for row in succeeded(answer).values]


def reuse_on_rows(client: AuthenticatedClient, recipe: RecipeReference) -> list[dict[str, str]]:
    lines = ["name,city", "Ivo,Split"]
    rows = [TransformRequestDtoRowsItem.from_dict({"body": line}) for line in lines]
    request = TransformRequestDto(rows=rows, recipe=recipe)
    answer = transform.sync(NAMESPACE, client=client, body=request)
    return [row.to_dict() for row in succeeded(answer).values]


def reuse_on_file(client: AuthenticatedClient, recipe: RecipeReference) -> str:
    upload(client, "more", "name,city\nZoë,Köln\n")
    answer = export.sync(NAMESPACE, "more", client=client, body=ExportRequestDto(recipe=recipe))
    return succeeded(answer).payload.read().decode()


def main(server: str) -> None:
    # A server without authentication ignores the token.
    token = os.environ.get("DROVER_TOKEN", "unused")
    client = AuthenticatedClient(
        server, token=token, raise_on_unexpected_status=True, httpx_args={"trust_env": False}
    )
    upload(client, "people", "name,city\nAna,Porto\n")
    executed = execute(client, "people")

    to_save = SaveRecipeDto(recipe_name="cities", description="", directives=DIRECTIVES)
    saved = succeeded(create_recipe.sync(NAMESPACE, client=client, body=to_save))
    again = create_recipe.sync(NAMESPACE, client=client, body=to_save)
    recipe = RecipeReference(name=saved.recipe_name, version=saved.version)

    steps = {
        "executed": executed,
        "savedAgain": again.status if isinstance(again, ErrorDto) else None,
        "text": succeeded(export_recipe.sync(NAMESPACE, "cities", client=client)),
        "transformed": reuse_on_rows(client, recipe),
        "exported": reuse_on_file(client, recipe),
    }
    print(json.dumps(steps))


if __name__ == "__main__":
    main(sys.argv[1])
