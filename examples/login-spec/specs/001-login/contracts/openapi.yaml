openapi: 3.1.0
info:
  title: Sign-in
  version: 1.0.0
paths:
  /api/sessions:
    post:
      summary: Sign in
      responses:
        '201':
          description: Signed in
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Session'
        '401':
          description: The address or the password is wrong
  /api/sessions/current:
    delete:
      summary: Sign out
      responses:
        '204':
          description: Signed out
components:
  schemas:
    Session:
      type: object
      required: [id, memberId]
      properties:
        id:
          type: string
          format: uuid
        memberId:
          type: string
          format: uuid
        expires_at:
          type: string
          format: date-time
